// Package web fetches from public services politely: spaced out, and retried with back-off.
package web

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptrace"
	"strconv"
	"sync/atomic"
	"time"

	"golang.org/x/time/rate"
)

const (
	attempts    = 4
	maxReply    = 1 << 30
	longestWait = time.Minute
	// connectTimeout is short, so that being offline is found out quickly.
	connectTimeout = 4 * time.Second
)

// ErrOffline means that the host could not be reached at all.
var ErrOffline = errors.New("the host cannot be reached")

// StatusError is a reply other than 200.
type StatusError struct {
	Code int
	wait time.Duration
}

func (e *StatusError) Error() string {
	return fmt.Sprintf("the server answered %d %s", e.Code, http.StatusText(e.Code))
}

var transport = &http.Client{
	Timeout: 30 * time.Minute,
	Transport: &http.Transport{
		Proxy:                 http.ProxyFromEnvironment,
		DialContext:           (&net.Dialer{Timeout: connectTimeout}).DialContext,
		TLSHandshakeTimeout:   connectTimeout,
		ResponseHeaderTimeout: time.Minute,
	},
}

// Client spaces its requests, retries included, by at least an interval.
type Client struct {
	limiter *rate.Limiter
	backoff time.Duration
}

// NewClient returns a client whose first retry waits two intervals, and each later one twice as long.
func NewClient(interval time.Duration) *Client {
	return &Client{rate.NewLimiter(rate.Every(interval), 1), 2 * interval}
}

// Get returns the body at url. An empty body or an HTML page is an error.
func (c *Client) Get(ctx context.Context, url string) ([]byte, error) {
	for attempt := 1; ; attempt++ {
		body, err := c.once(ctx, url)
		wait := c.backoff << (attempt - 1)
		status := new(StatusError)
		switch {
		case err == nil:
			return body, checkBody(url, body)
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case attempt == attempts, errors.Is(err, ErrOffline),
			errors.As(err, &status) && status.Code < 500 && status.Code != http.StatusTooManyRequests:
			return nil, fmt.Errorf("%s: %w", url, err)
		}
		select {
		case <-time.After(min(max(wait, status.wait), longestWait)):
		case <-ctx.Done():
		}
	}
}

func (c *Client) once(ctx context.Context, url string) ([]byte, error) {
	if err := c.limiter.Wait(ctx); err != nil {
		return nil, err
	}
	connected := new(atomic.Bool)
	trace := &httptrace.ClientTrace{GotConn: func(httptrace.GotConnInfo) { connected.Store(true) }}
	request, err := http.NewRequestWithContext(httptrace.WithClientTrace(ctx, trace), http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("User-Agent", "graal (network alignment)")
	reply, err := transport.Do(request)
	if err != nil && !connected.Load() {
		return nil, fmt.Errorf("%w (%w)", ErrOffline, errors.Unwrap(err))
	} else if err != nil {
		return nil, err
	}
	defer reply.Body.Close()
	if reply.StatusCode != http.StatusOK {
		seconds, _ := strconv.Atoi(reply.Header.Get("Retry-After"))
		return nil, &StatusError{reply.StatusCode, time.Duration(seconds) * time.Second}
	}
	body, err := io.ReadAll(io.LimitReader(reply.Body, maxReply+1))
	if len(body) > maxReply {
		return nil, &StatusError{Code: http.StatusRequestEntityTooLarge}
	}
	return body, err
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
