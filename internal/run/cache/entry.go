package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/gob"
	"slices"
)

// An entry is a line that names the format, the SHA-256 of the rest, and gobs of the notes and the value.
// Format 1 has no notes.
const (
	format1 = "graal cache 1\n"
	format2 = "graal cache 2\n"
)

func encodeEntry(notes []string, value any) ([]byte, error) {
	var body bytes.Buffer
	encoder := gob.NewEncoder(&body)
	if err := encoder.Encode(notes); err != nil {
		return nil, err
	}
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	sum := sha256.Sum256(body.Bytes())
	return slices.Concat([]byte(format2), sum[:], body.Bytes()), nil
}

// decodeEntry fills in value, and reports whether the entry is sound.
func decodeEntry(entry []byte, value any) (notes []string, ok bool) {
	rest, hasNotes := bytes.CutPrefix(entry, []byte(format2))
	if !hasNotes {
		rest, ok = bytes.CutPrefix(entry, []byte(format1))
	}
	if !hasNotes && !ok || len(rest) < sha256.Size {
		return nil, false
	}
	body := rest[sha256.Size:]
	if sha256.Sum256(body) != [sha256.Size]byte(rest) {
		return nil, false
	}
	decoder := gob.NewDecoder(bytes.NewReader(body))
	if hasNotes && decoder.Decode(&notes) != nil {
		return nil, false
	}
	return notes, decoder.Decode(value) == nil
}
