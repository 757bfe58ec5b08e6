package document

import (
	"reflect"
	"unsafe"
)

// memory measures values that never change, and counts once what they share. It counts references,
// so a step costs only a walk over what is new in it.
type memory struct {
	holders map[block]int
	bytes   int
}

// block is what a pointer, slice, map or string refers to.
type block struct {
	address unsafe.Pointer
	bytes   int
	kind    reflect.Kind
}

// The changes to a count of references.
const hold, release = 1, -1

// blockOverhead is about what a block's entry among the holders takes.
const blockOverhead = 64

// count holds or releases all that a value refers to.
func (m *memory) count(v reflect.Value, change int) {
	switch v.Kind() {
	case reflect.String:
		m.refer(v, v.Len(), change)
	case reflect.Pointer:
		if m.refer(v, int(v.Type().Elem().Size()), change) {
			m.count(v.Elem(), change)
		}
	case reflect.Slice:
		item := v.Type().Elem()
		if m.refer(v, v.Cap()*int(item.Size()), change) && !isPlain(item) {
			for index := range v.Len() {
				m.count(v.Index(index), change)
			}
		}
	case reflect.Map:
		if m.refer(v, v.Len()*int(v.Type().Key().Size()+v.Type().Elem().Size()), change) {
			for key, value := range v.Seq2() {
				m.count(key, change)
				m.count(value, change)
			}
		}
	case reflect.Struct:
		for index := range v.NumField() {
			m.count(v.Field(index), change)
		}
	}
}

// refer counts one reference to a block, and reports whether that has brought the block in or let it go.
func (m *memory) refer(v reflect.Value, bytes, change int) bool {
	b := block{v.UnsafePointer(), bytes, v.Kind()}
	if b.address == nil || bytes == 0 {
		return false
	}
	before := m.holders[b]
	after := before + change
	if after > 0 {
		m.holders[b] = after
	} else {
		delete(m.holders, b)
	}
	if before > 0 && after > 0 {
		return false
	}
	m.bytes += change * (bytes + blockOverhead)
	return true
}

// isPlain reports whether a type has only numbers, so that a long list of it needs no walk.
func isPlain(t reflect.Type) bool {
	if t.Kind() != reflect.Struct {
		return t.Kind() <= reflect.Complex128
	}
	for field := range t.Fields() {
		if !isPlain(field.Type) {
			return false
		}
	}
	return true
}
