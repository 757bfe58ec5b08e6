package table

import (
	"encoding/binary"
	"unicode/utf16"
)

// record is a record of a binary workbook, with any continuations.
// Reading past its end gives zeros and sets short.
type record struct {
	kind          int
	data          []byte
	continuations [][]byte
	short         bool
}

// nextRecord returns the record at offset and the offset after it, or nil.
func nextRecord(stream []byte, offset int) (*record, int) {
	const headerBytes = 4
	var r *record
	for offset+headerBytes <= len(stream) {
		kind, size := int(binary.LittleEndian.Uint16(stream[offset:])), int(binary.LittleEndian.Uint16(stream[offset+2:]))
		end := offset + headerBytes + size
		if end > len(stream) || r != nil && kind != recordContinue {
			break
		}
		if data := stream[offset+headerBytes : end]; r == nil {
			r = &record{kind: kind, data: data}
		} else {
			r.continuations = append(r.continuations, data)
		}
		offset = end
	}
	return r, offset
}

// refill moves to the next continuation once the data is used up, and reports whether there is data.
func (r *record) refill() bool {
	for len(r.data) == 0 && len(r.continuations) > 0 {
		r.data, r.continuations = r.continuations[0], r.continuations[1:]
	}
	r.short = r.short || len(r.data) == 0
	return !r.short
}

// number reads an unsigned little-endian number of up to four bytes.
func (r *record) number(bytes int) int {
	value := 0
	for place := 0; place < bytes && r.refill(); place++ {
		value |= int(r.data[0]) << (8 * place)
		r.data = r.data[1:]
	}
	return value
}

func (r *record) skip(bytes int) {
	for bytes > 0 && r.refill() {
		step := min(bytes, len(r.data))
		r.data, bytes = r.data[step:], bytes-step
	}
}

// bytes reads fewer than asked for where the record ends.
func (r *record) bytes(count int) []byte {
	var read []byte
	for len(read) < count && r.refill() {
		step := min(count-len(read), len(r.data))
		read, r.data = append(read, r.data[:step]...), r.data[step:]
	}
	return read
}

// text reads a string of so many characters. Each continuation states anew whether they take one byte or two.
func (r *record) text(characters int) string {
	const wide, phonetic, rich = 1, 4, 8
	flags, trailing := r.number(1), 0
	if flags&rich != 0 {
		trailing += 4 * r.number(2)
	}
	if flags&phonetic != 0 {
		trailing += r.number(4)
	}
	var units []uint16
	for len(units) < characters && !r.short {
		if len(r.data) == 0 {
			flags = r.number(1)
		}
		units = append(units, uint16(r.number(1+flags&wide)))
	}
	r.skip(trailing)
	return string(utf16.Decode(units))
}
