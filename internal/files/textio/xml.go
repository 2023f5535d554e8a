package textio

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
)

// XML streams the tokens of a document within the limits on size and depth.
type XML struct {
	decoder *xml.Decoder
	pending int // bytes read since the last token
	Depth   int
}

// NewXML reads r, which is UTF-8 whatever the document declares.
func NewXML(r io.Reader) *XML {
	x := &XML{}
	x.decoder = xml.NewDecoder(readerFunc(func(p []byte) (int, error) {
		if x.pending > MaxLine {
			return 0, fmt.Errorf("an element is longer than the limit of %d MiB", MaxLine>>20)
		}
		n, err := r.Read(p)
		x.pending += n
		return n, err
	}))
	x.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return x
}

// Token returns the next token, or io.EOF.
func (x *XML) Token() (xml.Token, error) {
	token, err := x.decoder.Token()
	x.pending = 0
	switch token.(type) {
	case xml.StartElement:
		if x.Depth++; x.Depth > MaxDepth {
			return nil, fmt.Errorf("nested deeper than the limit of %d", MaxDepth)
		}
	case xml.EndElement:
		x.Depth--
	}
	if syntax := new(xml.SyntaxError); errors.As(err, &syntax) {
		err = errors.New("not well-formed XML: " + syntax.Msg)
	}
	return token, err
}

// Each calls visit for every start tag until the document or, within a visit, the
// current element ends.
func (x *XML) Each(visit func(xml.StartElement) error) error {
	for depth := x.Depth; x.Depth >= depth; {
		token, err := x.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if start, ok := token.(xml.StartElement); ok && err == nil {
			err = visit(start)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Text returns all text up to the end of the element that has just started.
func (x *XML) Text() (string, error) {
	var text []byte
	for depth := x.Depth; x.Depth >= depth; {
		token, err := x.Token()
		if err != nil {
			return "", err
		}
		if data, ok := token.(xml.CharData); ok && len(text) <= MaxLine {
			text = append(text, data...)
		}
	}
	return string(text), nil
}

// Line returns the line that the reading has reached.
func (x *XML) Line() int {
	line, _ := x.decoder.InputPos()
	return line
}

// Attribute returns the value of an attribute, or "".
func Attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
