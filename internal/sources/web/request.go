package web

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"strings"
	"time"
)

const maxReply = 1 << 30

// receiver takes a reply whose status is good, and its content without any Content-Encoding.
type receiver func(reply *http.Response, content io.Reader) error

// once makes one request with further headers, and gives up if the server falls silent.
func (c *Client) once(ctx context.Context, url string, header http.Header, receive receiver) error {
	if err := c.limiter.Wait(ctx); err != nil {
		return err
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watchdog := time.AfterFunc(c.patience.silence, func() { cancel(errStalled) })
	defer watchdog.Stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return err
	}
	request.Header.Set("User-Agent", "graal (network alignment)")
	request.Header.Set("Accept-Encoding", "gzip")
	maps.Copy(request.Header, header)
	err = c.exchange(request, receive, func() { watchdog.Reset(c.patience.silence) })
	if err != nil && errors.Is(context.Cause(ctx), errStalled) {
		return errStalled
	}
	return err
}

func (c *Client) exchange(request *http.Request, receive receiver, alive func()) error {
	reply, err := (&http.Client{Transport: c.transport}).Do(request)
	if failed := new(net.OpError); errors.As(err, &failed) && (failed.Op == "dial" || failed.Op == "proxyconnect") {
		return fmt.Errorf("%w (%w)", ErrOffline, failed)
	} else if err != nil {
		return errors.Unwrap(err) // without the URL, which retry adds
	}
	defer reply.Body.Close()
	isRest := reply.StatusCode == http.StatusPartialContent && request.Header.Get("Range") != ""
	if reply.StatusCode != http.StatusOK && !isRest {
		return &StatusError{reply.StatusCode, retryAfter(reply.Header)}
	}
	var content io.Reader = watched{reply.Body, alive}
	if isEncoded(reply) && !isRest {
		if content, err = decoded(content, strings.HasSuffix(request.URL.Path, ".gz")); err != nil {
			return err
		}
	}
	return receive(reply, content)
}

func isEncoded(reply *http.Response) bool {
	return strings.Contains(reply.Header.Get("Content-Encoding"), "gzip")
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

// decoded undoes Content-Encoding: gzip. Some servers say that of a .gz file which they send
// as it is, so such a file is unpacked only if it was packed a second time.
func decoded(body io.Reader, wantPacked bool) (io.Reader, error) {
	const enough = 4096 // to unpack the first two bytes
	buffered := bufio.NewReaderSize(body, enough)
	if wantPacked {
		head, _ := buffered.Peek(enough) // an error comes up again when the rest is read
		inner, err := gzip.NewReader(bytes.NewReader(head))
		if err != nil {
			return nil, err
		}
		start := make([]byte, 2)
		_, _ = io.ReadFull(inner, start)
		if string(start) != "\x1f\x8b" {
			return buffered, nil
		}
	}
	return gzip.NewReader(buffered)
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
