// Package sealed is the envelope of the files that one job leaves for another: a line with the kind and its
// version, a line of JSON, a body, and a line with the SHA-256 of all that.
package sealed

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
)

// Kind names a format.
type Kind struct {
	Name    string
	Version int
}

func (k Kind) title() string { return fmt.Sprintf("graal %s %d\n", k.Name, k.Version) }

const sealLength = 2*sha256.Size + 2

// Write writes the header and the body.
func (k Kind) Write(w io.Writer, header any, body []byte) error {
	line, err := json.Marshal(header)
	hash := sha256.New()
	for _, part := range [][]byte{[]byte(k.title()), line, {'\n'}, body} {
		if err == nil {
			_, err = io.MultiWriter(w, hash).Write(part)
		}
	}
	if err == nil {
		_, err = fmt.Fprintf(w, "\n%x\n", hash.Sum(nil))
	}
	return err
}

// Open fills in the header, and returns the body. name is for errors.
func (k Kind) Open(content []byte, name string, header any) ([]byte, error) {
	title, end := []byte(k.title()), max(0, len(content)-sealLength)
	first, _, _ := bytes.Cut(content, []byte("\n"))
	switch {
	case bytes.HasPrefix(content, title) || bytes.HasPrefix(title, content):
	case bytes.HasPrefix(first, []byte("graal "+k.Name+" ")):
		return nil, fmt.Errorf("%s: line 1: this is %.40q, and this graal reads only version %d", name, first, k.Version)
	default:
		return nil, fmt.Errorf("%s: line 1: expected %q, found %.40q", name, bytes.TrimSpace(title), first)
	}
	if end < len(title) || string(content[end:]) != fmt.Sprintf("\n%x\n", sha256.Sum256(content[:end])) {
		return nil, fmt.Errorf("%s is cut short or damaged: it does not end with its checksum; compute it again", name)
	}
	line, body, _ := bytes.Cut(content[len(title):end], []byte("\n"))
	if err := json.Unmarshal(line, header); err != nil {
		return nil, fmt.Errorf("%s: line 2: %w", name, err)
	}
	return body, nil
}
