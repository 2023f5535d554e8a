package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
)

// maxDocument limits the formats that are parsed in memory: JSON and DOT.
const maxDocument = 1 << 30

func (in *input) whole() ([]byte, error) {
	text, err := io.ReadAll(io.LimitReader(in.Source, maxDocument+1))
	if len(text) > maxDocument {
		return nil, in.Errorf(0, "longer than the limit of 1 GiB for JSON and DOT; %s", saveAsTable)
	}
	return text, in.Wrap(0, err)
}

func (in *input) decodeJSON(value any) error {
	text, err := in.whole()
	if err != nil {
		return err
	}
	line := func(offset int64) int { return 1 + bytes.Count(text[:min(int(offset), len(text))], []byte("\n")) }
	syntax, kind := new(json.SyntaxError), new(json.UnmarshalTypeError)
	switch err := json.Unmarshal(text, value); {
	case errors.As(err, &syntax):
		return in.Errorf(line(syntax.Offset), "not well-formed JSON: %v", syntax)
	case errors.As(err, &kind):
		return in.Errorf(line(kind.Offset), "this JSON is no network: it has a JSON %s as %q", kind.Value, kind.Field)
	default:
		return in.Wrap(0, err)
	}
}

// scalar is a JSON string or number as text. Any other value is empty.
type scalar string

func (s *scalar) UnmarshalJSON(text []byte) error {
	if text[0] == '"' {
		return json.Unmarshal(text, (*string)(s))
	}
	if isNumber(string(text)) {
		*s = scalar(text)
	}
	return nil
}
