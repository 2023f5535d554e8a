package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"time"
)

const maxReply = 1 << 30

// once makes one request, and gives up if the server falls silent.
func (c *Client) once(ctx context.Context, url string) ([]byte, error) {
	if err := c.limiter.Wait(ctx); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(c.patience.silence, func() { cancel(errStalled) })
	defer watchdog.Stop()
	body, err := c.exchange(ctx, url, func() { watchdog.Reset(c.patience.silence) })
	if err != nil && errors.Is(context.Cause(ctx), errStalled) {
		return nil, errStalled
	}
	return body, err
}

func (c *Client) exchange(ctx context.Context, url string, alive func()) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "graal (network alignment)")
	request.Header.Set("Accept-Encoding", "gzip")
	reply, err := (&http.Client{Transport: c.transport}).Do(request)
	if failed := new(net.OpError); errors.As(err, &failed) && (failed.Op == "dial" || failed.Op == "proxyconnect") {
		return nil, fmt.Errorf("%w (%w)", ErrOffline, failed)
	} else if err != nil {
		return nil, errors.Unwrap(err) // without the URL, which Get adds
	}
	defer reply.Body.Close()
	if reply.StatusCode != http.StatusOK {
		return nil, &StatusError{reply.StatusCode, retryAfter(reply.Header)}
	}
	body, err := readLimited(watched{reply.Body, alive})
	if err != nil || !strings.Contains(reply.Header.Get("Content-Encoding"), "gzip") {
		return body, err
	}
	return decode(body, strings.HasSuffix(request.URL.Path, ".gz"))
}

type watched struct {
	io.Reader
	alive func()
}

func (w watched) Read(p []byte) (int, error) {
	w.alive()
	return w.Reader.Read(p)
}

func readLimited(r io.Reader) ([]byte, error) {
	body, err := io.ReadAll(io.LimitReader(r, maxReply+1))
	if len(body) > maxReply {
		return nil, &StatusError{Code: http.StatusRequestEntityTooLarge}
	}
	return body, err
}

// decode undoes Content-Encoding: gzip. Some servers say that of a .gz file which they send
// as it is, so such a file is unpacked only if it was packed a second time.
func decode(body []byte, wantPacked bool) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	start := make([]byte, 2)
	n, _ := io.ReadFull(r, start) // an error comes up again below, or in the caller's own check
	if wantPacked && string(start) != "\x1f\x8b" {
		return body, nil
	}
	return readLimited(io.MultiReader(bytes.NewReader(start[:n]), r))
}

func checkBody(url string, body []byte) error {
	start := bytes.ToLower(bytes.TrimSpace(body[:min(len(body), 512)]))
	if len(start) == 0 {
		return fmt.Errorf("%s: the reply is empty", url)
	}
	if bytes.HasPrefix(start, []byte("<!doctype html")) || start[0] == '<' && bytes.Contains(start, []byte("<html")) {
		return fmt.Errorf("%s: the reply is an HTML page and not data", url)
	}
	return nil
}
