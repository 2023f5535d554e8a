package web

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/work"
)

// maxDownload keeps an endless reply from filling the disk.
const maxDownload = 16 << 30

// originSuffix names the file that says what an unfinished download is the start of.
const originSuffix = ".origin"

// origin is stored as JSON. A download whose origin is missing or of another version starts anew.
type origin struct {
	Version int    `json:"format_version"`
	URL     string `json:"url"`
	// Validator is the ETag or date with which the server can tell that the file has not changed.
	Validator string `json:"validator"`
	// Size is -1 if the server did not say.
	Size int64 `json:"size"`
}

var errWrongPart = errors.New("the server sent another part of the file than was asked for")

// Download streams url into the file at path, and reports its progress as task if the server gives a size. If it fails,
// the file stays, and the next call goes on from its end where the server allows. It reports whether the file was put
// together from several replies. An empty body or an HTML page is an error.
//
// Only one call at a time may use a path.
func (c *Client) Download(ctx context.Context, url, path, task string) (resumed bool, err error) {
	most := sizeOf(path)
	var unframed unframedReplies
	err = c.retry(ctx, url, func() (advanced bool, err error) {
		resumed, err = c.downloadOnce(ctx, url, path, task, &unframed)
		advanced = resumed && sizeOf(path) > most
		most = max(most, sizeOf(path))
		return advanced, err
	})
	if err != nil {
		return false, err
	}
	if err := checkStart(url, path); err != nil {
		Discard(path)
		return false, err
	}
	return resumed, nil
}

// Discard removes what Download has left at path.
func Discard(path string) {
	_ = os.Remove(path) // either may be absent
	_ = os.Remove(path + originSuffix)
}

func sizeOf(path string) int64 {
	info, err := os.Stat(path)
	if err != nil {
		return 0
	}
	return info.Size()
}

func (c *Client) downloadOnce(ctx context.Context, url, path, task string, unframed *unframedReplies) (resumed bool, err error) {
	earlier, had := unfinished(url, path)
	header := http.Header{}
	if had > 0 {
		header.Set("Range", fmt.Sprintf("bytes=%d-", had))
		header.Set("Accept-Encoding", "identity") // the file holds unencoded bytes
		if earlier.Validator != "" {
			header.Set("If-Range", earlier.Validator)
		}
	}
	err = c.once(ctx, url, header, func(reply *http.Response, content io.Reader) error {
		resumed = reply.StatusCode == http.StatusPartialContent
		if resumed {
			if !continues(reply, earlier, had) {
				return errWrongPart
			}
			return save(ctx, path, content, task, had, earlier.Size)
		}
		from := originOf(url, reply)
		Discard(path)
		if err := atomicfile.Write(path+originSuffix, func(w io.Writer) error { return json.NewEncoder(w).Encode(from) }); err != nil {
			return err
		}
		if err := save(ctx, path, content, task, 0, from.Size); err != nil || !isUnframed(reply) {
			return err
		}
		return unframed.confirm(path)
	})
	status := new(StatusError)
	isRefused := errors.As(err, &status) && status.Code == http.StatusRequestedRangeNotSatisfiable
	if had > 0 && (isRefused || errors.Is(err, errWrongPart)) {
		Discard(path)
		return false, errWrongPart // which is tried again, now from the start
	}
	return resumed, err
}

// unfinished returns how many bytes of url the file has, or 0 if nothing could show that more would fit them.
func unfinished(url, path string) (from origin, had int64) {
	text, err := os.ReadFile(path + originSuffix)
	if err != nil || json.Unmarshal(text, &from) != nil {
		return from, 0
	}
	isUnverifiable := from.Validator == "" && from.Size < 0
	if from.Version != 1 || from.URL != url || isUnverifiable {
		return from, 0
	}
	return from, sizeOf(path)
}

func originOf(url string, reply *http.Response) origin {
	from := origin{Version: 1, URL: url, Validator: reply.Header.Get("Last-Modified"), Size: reply.ContentLength}
	if isEncoded(reply) {
		from.Size = -1 // its length and its ETag are of the encoded bytes
	} else if tag := reply.Header.Get("ETag"); strings.HasPrefix(tag, `"`) {
		from.Validator = tag
	}
	return from
}

// continues reports whether a partial reply is all the rest of the same file.
func continues(reply *http.Response, earlier origin, had int64) bool {
	var first, last, size int64
	_, err := fmt.Sscanf(reply.Header.Get("Content-Range"), "bytes %d-%d/%d", &first, &last, &size)
	return err == nil && first == had && last == size-1 && (earlier.Size < 0 || size == earlier.Size)
}

// save adds content to the file, which has had bytes of size already.
func save(ctx context.Context, path string, content io.Reader, task string, had, size int64) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	var to io.Writer = f
	if rest := int(size - had); rest > 0 {
		advance := work.Track(ctx, fmt.Sprintf("%s (%.1f MB)", task, float64(size)/1e6), rest)
		defer advance(rest) // which clears the bar after a failure too
		to = io.MultiWriter(f, meter(advance))
	}
	written, err := io.Copy(to, io.LimitReader(content, maxDownload+1-had))
	if had+written > maxDownload {
		err = &StatusError{Code: http.StatusRequestEntityTooLarge}
	}
	return cmp.Or(err, f.Close())
}

// meter reports the bytes that are written to it.
type meter func(bytes int)

func (m meter) Write(p []byte) (int, error) {
	m(len(p))
	return len(p), nil
}

func checkStart(url, path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	start, err := io.ReadAll(io.LimitReader(f, 512))
	if err != nil {
		return err
	}
	return checkBody(url, start)
}
