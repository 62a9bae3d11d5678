package lisp

type sameness func(a, b Value) bool

// defineSearches defines the functions on sets and association lists.
func (in *Interp) defineSearches() {
	for _, by := range []struct {
		member, assoc, rassoc, remove, delete string
		same                                  sameness
	}{
		{"member", "assoc", "rassoc", "remove", "delete", in.equal},
		{"memq", "assq", "rassq", "remq", "delq", eq},
	} {
		in.subr(by.member, 2, 2, func(in *Interp, args []Value) Value { return in.member(args[0], args[1], by.same) })
		in.subr(by.assoc, 2, 2, func(in *Interp, args []Value) Value { return in.assoc(args[0], args[1], by.same) })
		in.subr(by.rassoc, 2, 2, func(in *Interp, args []Value) Value {
			return in.findPair(args[1], func(pair *Cons) bool { return by.same(args[0], pair.Cdr) })
		})
		in.subr(by.remove, 2, 3, func(in *Interp, args []Value) Value {
			args[1] = in.append([]Value{args[1], nil})
			return in.delete(args, by.same)
		})
		in.action(by.delete, 2, 3, func(in *Interp, args []Value) Value {
			in.Forget()
			return in.delete(args, by.same)
		})
	}
	in.subr("union", 2, 2, func(in *Interp, args []Value) Value { return in.filter(args[0], args[1], false, args[1]) })
	in.subr("intersection", 2, 2, func(in *Interp, args []Value) Value { return in.filter(args[0], args[1], true, nil) })
	in.subr("set-difference", 2, 2, func(in *Interp, args []Value) Value { return in.filter(args[0], args[1], false, nil) })
	in.subr("acons", 3, 3, func(in *Interp, args []Value) Value { return in.Cons(in.Cons(args[0], args[1]), args[2]) })
	in.subr("pairlis", 2, 3, func(in *Interp, args []Value) Value {
		var pairs builder
		values := args[1]
		for key := range in.cells(args[0]) {
			pairs.add(in, in.Cons(key.Car, in.car(values)))
			values = in.cdr(values)
		}
		return pairs.end(optional(args, 2))
	})
}

func (in *Interp) member(item, list Value, same sameness) Value {
	for cell := range in.cells(list) {
		if same(item, cell.Car) {
			return cell
		}
	}
	return nil
}

func (in *Interp) assoc(key, pairs Value, same sameness) Value {
	return in.findPair(pairs, func(pair *Cons) bool { return same(key, pair.Car) })
}

func (in *Interp) findPair(pairs Value, fits func(*Cons) bool) Value {
	for cell := range in.cells(pairs) {
		if pair, isPair := cell.Car.(*Cons); isPair && fits(pair) {
			return pair
		}
	}
	return nil
}

// delete is (delete item list [count]), which relinks the list's cells.
func (in *Interp) delete(args []Value, same sameness) Value {
	count := -1
	if len(args) > 2 {
		count = in.asInt(args[2])
	}
	var kept builder
	for cell := range in.cells(args[1]) {
		if count != 0 && same(args[0], cell.Car) {
			count--
			continue
		}
		kept.end(cell)
		kept.last = cell
	}
	return kept.end(nil)
}

// filter returns the items that are in a set, or those that are not, before a tail.
func (in *Interp) filter(items, set Value, inSet bool, tail Value) Value {
	var kept builder
	for cell := range in.cells(items) {
		if in.spend(); (in.member(cell.Car, set, in.equal) != nil) == inSet {
			kept.add(in, cell.Car)
		}
	}
	return kept.end(tail)
}
