package engine

import (
	"encoding/binary"
	"math"
	"math/big"
)

// BoxKind tells what a Boxed cell holds. It stands in the place of the name in
// the Header. Equal values have equal payloads, so boxes are copied and
// unified as structures are.
type BoxKind Symbol

// The kinds of box, each with its payload. A run of bytes is its length, then
// the bytes, seven to a cell, the first one lowest.
const (
	Float    BoxKind = iota // the high and the low 32 bits
	BigInt                  // the sign, then the magnitude as a big-endian run of bytes
	Rational                // the sign, then numerator and denominator as runs of bytes
	String                  // a run of UTF-8 bytes
)

const bytesPerCell = 7

// BoxKind tells what the Boxed cell c holds.
func (t *Terms) BoxKind(c Cell) BoxKind { return BoxKind(t.Header(c).Name()) }

// NewFloat adds a float.
func (t *Terms) NewFloat(f float64) Cell {
	c, bits := PointerCell(Boxed, len(t.Cells)), math.Float64bits(f)
	t.Cells = append(t.Cells, HeaderCell(Symbol(Float), 2), IntCell(int64(bits>>32)), IntCell(int64(uint32(bits))))
	return c
}

// Float returns the value of a Float box.
func (t *Terms) Float(c Cell) float64 {
	addr := c.Addr()
	return math.Float64frombits(uint64(t.Cells[addr+1].Int())<<32 | uint64(t.Cells[addr+2].Int()))
}

// NewInteger returns n as an Int if it fits, and else adds a BigInt box.
func (t *Terms) NewInteger(n *big.Int) Cell {
	if n.IsInt64() && n.Int64() >= MinInt && n.Int64() <= MaxInt {
		return IntCell(n.Int64())
	}
	addr := len(t.Cells)
	t.Cells = append(t.Cells, 0, IntCell(int64(n.Sign())))
	t.packBytes(string(n.Bytes()))
	return t.closeBox(BigInt, addr)
}

// Integer returns the value of an Int or of a BigInt box.
func (t *Terms) Integer(c Cell) *big.Int {
	if c.Kind() == Int {
		return big.NewInt(c.Int())
	}
	n, _ := unpackSigned(t.Args(c))
	return n
}

// NewRational adds a Rational box, or an integer if r is whole.
func (t *Terms) NewRational(r *big.Rat) Cell {
	if r.IsInt() {
		return t.NewInteger(r.Num())
	}
	addr := len(t.Cells)
	t.Cells = append(t.Cells, 0, IntCell(int64(r.Sign())))
	t.packBytes(string(r.Num().Bytes()))
	t.packBytes(string(r.Denom().Bytes()))
	return t.closeBox(Rational, addr)
}

// Rational returns the value of a Rational box.
func (t *Terms) Rational(c Cell) *big.Rat {
	numerator, rest := unpackSigned(t.Args(c))
	denominator, _ := unpackBytes(rest)
	return new(big.Rat).SetFrac(numerator, new(big.Int).SetBytes(denominator))
}

// NewString adds a string.
func (t *Terms) NewString(text string) Cell {
	addr := len(t.Cells)
	t.Cells = append(t.Cells, 0)
	t.packBytes(text)
	return t.closeBox(String, addr)
}

// Text returns the value of a String box.
func (t *Terms) Text(c Cell) string {
	text, _ := unpackBytes(t.Args(c))
	return string(text)
}

func (t *Terms) closeBox(kind BoxKind, addr int) Cell {
	t.Cells[addr] = HeaderCell(Symbol(kind), len(t.Cells)-addr-1)
	return PointerCell(Boxed, addr)
}

func (t *Terms) packBytes(data string) {
	t.Cells = append(t.Cells, IntCell(int64(len(data))))
	for ; len(data) > bytesPerCell; data = data[bytesPerCell:] {
		word := binary.LittleEndian.Uint64([]byte(data[:8]))
		t.Cells = append(t.Cells, IntCell(int64(word&(1<<(8*bytesPerCell)-1))))
	}
	if data != "" {
		var last [8]byte
		copy(last[:], data)
		t.Cells = append(t.Cells, IntCell(int64(binary.LittleEndian.Uint64(last[:]))))
	}
}

func unpackBytes(payload []Cell) (data []byte, rest []Cell) {
	size := int(payload[0].Int())
	words := payload[1:][:(size+bytesPerCell-1)/bytesPerCell]
	data = make([]byte, len(words)*bytesPerCell+1)
	for i, word := range words { // each writes a byte too many
		binary.LittleEndian.PutUint64(data[i*bytesPerCell:], uint64(word.Int()))
	}
	return data[:size], payload[1+len(words):]
}

func unpackSigned(payload []Cell) (n *big.Int, rest []Cell) {
	magnitude, rest := unpackBytes(payload[1:])
	n = new(big.Int).SetBytes(magnitude)
	if payload[0].Int() < 0 {
		n.Neg(n)
	}
	return n, rest
}
