// Package web fetches from public services politely: spaced out, and retried with back-off.
package web

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"sync"
	"syscall"
	"time"

	"golang.org/x/time/rate"
)

const attempts = 4

// patience is how long each step may take.
type patience struct {
	// connect is short and tried twice, so that being offline is found out in ten seconds.
	connect   time.Duration
	handshake time.Duration
	// silence is the longest pause in a reply. It is tried twice, within a minute in all.
	silence time.Duration
	// retryAfter is the longest wait that a server may ask for.
	retryAfter time.Duration
}

var usualPatience = patience{connect: 4500 * time.Millisecond, handshake: 15 * time.Second, silence: 25 * time.Second, retryAfter: 2 * time.Minute}

// ErrOffline means that the host could not be reached at all.
var ErrOffline = errors.New("the host cannot be reached")

var errStalled = errors.New("the server stopped sending")

// StatusError is a reply other than 200.
type StatusError struct {
	Code int
	wait time.Duration
}

func (e *StatusError) Error() string {
	return fmt.Sprintf("the server answered %d %s", e.Code, http.StatusText(e.Code))
}

func (e *StatusError) isFinal() bool {
	isPassing := e.Code == http.StatusTooManyRequests || e.Code == http.StatusRequestTimeout || e.Code >= 500
	return e.Code != 0 && !isPassing
}

// IsMissing reports whether a server said that it has no such file. The Gene Ontology's says so with a 403.
func IsMissing(err error) bool {
	status := new(StatusError)
	return errors.As(err, &status) && (status.Code == http.StatusNotFound || status.Code == http.StatusForbidden)
}

// Client spaces its requests, retries included, by at least an interval.
type Client struct {
	limiter   *rate.Limiter
	backoff   time.Duration
	patience  patience
	transport *http.Transport
}

// NewClient returns a client whose first retry waits two intervals, and each later one twice
// as long. Its first request waits too, so that clients made one after another keep the pace.
func NewClient(interval time.Duration) *Client { return newClient(interval, usualPatience) }

// services has a client for each address.
var services sync.Map

// ForService returns the process's one client of a service, since the service counts all its callers' requests together.
func ForService(address string, interval time.Duration) *Client {
	client, _ := services.LoadOrStore(address, NewClient(interval))
	return client.(*Client)
}

func newClient(interval time.Duration, p patience) *Client {
	limiter := rate.NewLimiter(rate.Every(interval), 1)
	limiter.Allow()
	return &Client{limiter, 2 * interval, p, &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: p.connect}).DialContext,
		TLSHandshakeTimeout: p.handshake,
		IdleConnTimeout:     30 * time.Second,
		DisableCompression:  true, // see decoded
	}}
}

// Get returns the body at url. An empty body or an HTML page is an error.
func (c *Client) Get(ctx context.Context, url string) (body []byte, err error) {
	err = c.retry(ctx, url, func() (advanced bool, err error) {
		return false, c.once(ctx, url, nil, func(_ *http.Response, content io.Reader) (err error) {
			body, err = readLimited(content)
			return err
		})
	})
	if err != nil {
		return nil, err
	}
	return body, checkBody(url, body)
}

// retry repeats try while another attempt may help. An attempt that advanced does not count as a failure.
func (c *Client) retry(ctx context.Context, url string, try func() (advanced bool, err error)) error {
	failures, timeouts := 0, 0
	for {
		advanced, err := try()
		if advanced {
			failures, timeouts = 0, 0
		}
		failures++
		status, network := new(StatusError), net.Error(nil)
		timedOut := errors.Is(err, errStalled) || errors.As(err, &network) && network.Timeout()
		if timedOut {
			timeouts++
		}
		// A server that restarts refuses for a moment, but an unknown name or a missing route stays so.
		isUnreachable := errors.Is(err, ErrOffline) && !timedOut && !errors.Is(err, syscall.ECONNREFUSED)
		switch {
		case err == nil:
			return nil
		case ctx.Err() != nil:
			return ctx.Err()
		case errors.As(err, new(*tls.CertificateVerificationError)):
			return fmt.Errorf("%s: the server's certificate is not trusted; check the clock and any proxy (%w)", url, err)
		case errors.As(err, &status) && status.wait > c.patience.retryAfter:
			return fmt.Errorf("%s: %w, and asks to come back in %v", url, err, status.wait.Round(time.Second))
		case failures == attempts, timeouts == 2, isUnreachable, status.isFinal():
			return fmt.Errorf("%s: %w", url, err)
		}
		select {
		case <-time.After(max(c.backoff<<(failures-1), status.wait)):
		case <-ctx.Done():
		}
	}
}

// retryAfter reads the header's seconds or its date. A date is set against the server's
// own clock, if the reply gives that.
func retryAfter(header http.Header) time.Duration {
	if seconds, err := strconv.ParseInt(header.Get("Retry-After"), 10, 32); err == nil {
		return time.Duration(seconds) * time.Second
	}
	date, err := http.ParseTime(header.Get("Retry-After"))
	if err != nil {
		return 0
	}
	if now, err := http.ParseTime(header.Get("Date")); err == nil {
		return date.Sub(now)
	}
	return time.Until(date)
}
