package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/gob"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
)

// An entry is a line that names the format, the SHA-256 of the rest, and gobs of the notes and the value.
// Format 1 has no notes, and format 2 has only their text.
const (
	format1 = "graal cache 1\n"
	format2 = "graal cache 2\n"
	format3 = "graal cache 3\n"
)

func encodeEntry(notes []tell.Note, value any) ([]byte, error) {
	var body bytes.Buffer
	encoder := gob.NewEncoder(&body)
	if err := encoder.Encode(notes); err != nil {
		return nil, err
	}
	if err := encoder.Encode(value); err != nil {
		return nil, err
	}
	sum := sha256.Sum256(body.Bytes())
	return slices.Concat([]byte(format3), sum[:], body.Bytes()), nil
}

// decodeEntry fills in value, and reports whether the entry is sound.
func decodeEntry(entry []byte, value any) (notes []tell.Note, ok bool) {
	const headLength = len(format3) + sha256.Size
	if len(entry) < headLength {
		return nil, false
	}
	format, sum, body := entry[:len(format3)], entry[len(format3):headLength], entry[headLength:]
	if sha256.Sum256(body) != [sha256.Size]byte(sum) {
		return nil, false
	}
	decoder := gob.NewDecoder(bytes.NewReader(body))
	var err error
	switch string(format) {
	case format1:
	case format2:
		notes, err = decodeTexts(decoder)
	case format3:
		err = decoder.Decode(&notes)
	default:
		return nil, false
	}
	return notes, err == nil && decoder.Decode(value) == nil
}

func decodeTexts(decoder *gob.Decoder) (notes []tell.Note, err error) {
	var texts []string
	err = decoder.Decode(&texts)
	for _, text := range texts {
		notes = append(notes, tell.Note{Severity: tell.Notable, Text: text})
	}
	return notes, err
}
