package lisp

// About what each thing takes, in bytes.
const (
	consBytes    = 56
	symbolBytes  = 160
	frameBytes   = 48
	valueBytes   = 16
	bindingBytes = 32

	leastAllowance = 1 << 20
)

// charge keeps the program's data within the host's limit. Go's collector frees
// it, so it is measured by a walk, each time that enough has been made.
func (in *Interp) charge(bytes int) {
	if in.allowance -= bytes; in.allowance < 0 {
		in.takeStock(bytes)
	}
}

// takeStock raises an error unless the data in use leaves room for extra bytes.
func (in *Interp) takeStock(extra int) {
	in.allowance = leastAllowance
	in.host.Work(0)
	limit, used := int(in.host.Room()), in.bytesInUse()+extra
	if used > limit-limit/8 {
		panic(in.newExit(OutOfMemory, "out of memory"))
	}
	in.allowance = min(max(2*used, 16*leastAllowance), limit-used)
}

func (in *Interp) bytesInUse() int {
	used := cap(in.frames)*frameBytes + cap(in.values)*valueBytes + cap(in.bindings)*bindingBytes
	in.Forget()
	defer in.Forget()
	var pending []Value
	count := func(v Value) {
		for pending = append(pending, v); len(pending) > 0; {
			v, pending = pending[len(pending)-1], pending[:len(pending)-1]
			for cell, isCell := v.(*Cons); isCell && cell.stamp != in.stamp; cell, isCell = v.(*Cons) {
				cell.stamp, used = in.stamp, used+consBytes
				if v = cell.Car; cell.Cdr != nil {
					pending = append(pending, cell.Cdr)
				}
			}
			used += atomBytes(v, in.stamp)
		}
	}
	for _, symbol := range in.symbols {
		if symbol != nil {
			used += symbolBytes + len(symbol.name)
			count(symbol.value)
			count(symbol.plist)
		}
	}
	for i := range in.frames {
		count(in.frames[i].rest)
	}
	for _, v := range in.values {
		count(v)
	}
	for i := range in.bindings {
		count(in.bindings[i].value)
	}
	return used
}

// atomBytes returns the size of a text or a big integer, the first time that a walk meets it.
func atomBytes(v Value, stamp uint64) int {
	switch v := v.(type) {
	case *bignum:
		if v.stamp != stamp {
			v.stamp = stamp
			return v.BitLen() / 8
		}
	case *str:
		if v.stamp != stamp {
			v.stamp = stamp
			return len(v.text)
		}
	}
	return 0
}

// grow returns a stack with more room.
func grow[T any](in *Interp, stack []T, itemBytes int) []T {
	size := 2*len(stack) + 32
	in.charge(size * itemBytes)
	return append(make([]T, 0, size), stack...)
}

// hold returns a place whose value counts as in use until release returns it.
func (in *Interp) hold(v Value) *Value {
	holder := in.Cons(v, nil)
	in.pushValue(holder)
	return &holder.Car
}

func (in *Interp) release() Value {
	held := in.car(in.values[len(in.values)-1])
	in.values = in.values[:len(in.values)-1]
	return held
}
