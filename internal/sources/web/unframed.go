package web

import (
	"bytes"
	"errors"
	"net/http"
	"os"
)

var errUnconfirmed = errors.New("the reply has no length and may have been cut short")

// isUnframed reports whether a reply ends only by hanging up, so that a cut looks just like its end.
func isUnframed(reply *http.Response) bool {
	return reply.ProtoMajor == 1 && reply.ContentLength < 0 && len(reply.TransferEncoding) == 0 && !isEncoded(reply)
}

// unframedReplies remembers the longest reply of one download.
type unframedReplies struct{ longest int64 }

// confirm accepts a packed file, which has a checksum of its own. It accepts text only if it ends with a whole line,
// and is exactly as long as the longest reply before it. Any other file is discarded.
func (u *unframedReplies) confirm(path string) error {
	size := sizeOf(path)
	if size == 0 {
		return nil // which Download refuses in its own words
	}
	first, last, err := endsOf(path, size)
	if err != nil || isPacked(first) {
		return err
	}
	isRepeated := size == u.longest
	u.longest = max(u.longest, size)
	if isRepeated && last == '\n' {
		return nil
	}
	Discard(path)
	return errUnconfirmed
}

func isPacked(start []byte) bool {
	return bytes.HasPrefix(start, []byte("\x1f\x8b")) || bytes.HasPrefix(start, []byte("PK\x03\x04")) || bytes.HasPrefix(start, []byte("\xfd7zX"))
}

func endsOf(path string, size int64) (first []byte, last byte, err error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, 0, err
	}
	defer f.Close()
	first, end := make([]byte, min(4, size)), make([]byte, 1)
	_, errOfFirst := f.ReadAt(first, 0)
	_, errOfLast := f.ReadAt(end, size-1)
	return first, end[0], errors.Join(errOfFirst, errOfLast)
}
