package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"math"
	"reflect"
	"slices"
	"strings"
)

// Digest returns a SHA-256 of all that a value holds or points to, so that no field can be forgotten. It leaves out
// only what is worked out lazily: functions, the types of package sync, and fields with the tag cache:"-".
func Digest(value any) string {
	e := encoder{fields: map[reflect.Type][]int{}, hash: sha256.New()}
	e.hash.Write(e.append(nil, reflect.ValueOf(value)))
	return fmt.Sprintf("%x", e.hash.Sum(nil))
}

// encoder writes values with their lengths, so that no two of one type look alike.
type encoder struct {
	fields map[reflect.Type][]int // those that count, of each struct seen so far
	// hash, if there is one, takes what has been encoded whenever that grows long.
	hash hash.Hash
}

func (e encoder) append(to []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case kind == reflect.Invalid:
		return append(to, 0)
	case kind == reflect.Bool && v.Bool():
		return append(to, 1)
	case kind == reflect.Bool:
		return append(to, 0)
	case v.CanInt():
		return binary.AppendVarint(to, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(to, v.Uint())
	case v.CanFloat():
		return binary.LittleEndian.AppendUint64(to, math.Float64bits(v.Float()))
	case kind == reflect.String:
		return append(binary.AppendUvarint(to, uint64(v.Len())), v.String()...)
	case kind == reflect.Pointer || kind == reflect.Interface:
		if v.IsNil() {
			return append(to, 0)
		}
		return e.append(append(to, 1), v.Elem())
	case kind == reflect.Slice || kind == reflect.Array:
		to = binary.AppendUvarint(to, uint64(v.Len()))
		for i := range v.Len() {
			to = e.append(to, v.Index(i))
			if e.hash != nil && len(to) > 1<<16 {
				e.hash.Write(to)
				to = to[:0]
			}
		}
		return to
	case kind == reflect.Map:
		return e.appendMap(to, v)
	case kind == reflect.Struct:
		for _, i := range e.fieldsOf(v.Type()) {
			to = e.append(to, v.Field(i))
		}
		return to
	}
	panic(fmt.Sprintf("cache: a %s cannot be part of a key", v.Type()))
}

func (e encoder) appendMap(to []byte, m reflect.Value) []byte {
	e.hash = nil // the entries are sorted first
	var entries [][]byte
	for key, value := range m.Seq2() {
		entries = append(entries, e.append(e.append(nil, key), value))
	}
	slices.SortFunc(entries, bytes.Compare)
	to = binary.AppendUvarint(to, uint64(len(entries)))
	return append(to, slices.Concat(entries...)...)
}

func (e encoder) fieldsOf(t reflect.Type) []int {
	counted, seen := e.fields[t]
	if seen {
		return counted
	}
	for i := range t.NumField() {
		field := t.Field(i)
		isLazy := field.Type.Kind() == reflect.Func || strings.HasPrefix(field.Type.PkgPath(), "sync")
		if !isLazy && field.Tag.Get("cache") != "-" {
			counted = append(counted, i)
		}
	}
	e.fields[t] = counted
	return counted
}
