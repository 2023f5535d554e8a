package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	. "github.com/graal-go/graal/internal/testkit"
)

// mock serves on loopback, and tells the handler which call it is, from 1.
func mock(t *testing.T, handle func(call int32, w http.ResponseWriter, r *http.Request)) (url string, calls *atomic.Int32) {
	calls = new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { handle(calls.Add(1), w, r) }))
	t.Cleanup(server.Close)
	return server.URL, calls
}

func quick() *Client { return NewClient(time.Millisecond) }

func TestStatusesAndBodies(t *testing.T) {
	for _, c := range []struct {
		status, calls int
		body, want    string
	}{
		{404, 1, "", "404 Not Found"}, {400, 1, "", "400"}, {503, attempts, "", "503"}, {429, attempts, "", "429"},
		{200, 1, " \n", "empty"}, {200, 1, "<!DOCTYPE html><p>Log in", "HTML page"},
	} {
		url, calls := mock(t, func(_ int32, w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(c.status)
			fmt.Fprint(w, c.body)
		})
		_, err := quick().Get(t.Context(), url)
		Fails(t, err, url, c.want)
		Equal(t, c.want, int(calls.Load()), c.calls)
	}
}

// Waits are checked only from below, which a slow machine cannot fail.
func TestRateLimitCoversRetriesAndNewClients(t *testing.T) {
	const interval = 40 * time.Millisecond
	url, calls := mock(t, func(call int32, w http.ResponseWriter, _ *http.Request) {
		if call == 2 {
			w.WriteHeader(http.StatusBadGateway)
		}
		fmt.Fprint(w, "data")
	})
	start, shared := time.Now(), NewClient(interval)
	done := make(chan error)
	for range 3 {
		go func() { _, err := shared.Get(t.Context(), url); done <- err }()
	}
	Check(t, errors.Join(<-done, <-done, <-done))
	for range 3 {
		Must(NewClient(interval).Get(t.Context(), url))
	}
	if took := time.Since(start); calls.Load() != 7 || took < 7*interval {
		t.Errorf("%d calls in %v", calls.Load(), took)
	}
}

func TestCallersOfOneServiceShareItsPace(t *testing.T) {
	const interval, callers = 40 * time.Millisecond, 4
	url, _ := mock(t, func(_ int32, w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "data") })
	start, done := time.Now(), make(chan error)
	for range callers {
		go func() { _, err := ForService(url, interval).Get(t.Context(), url); done <- err }()
	}
	for range callers {
		Check(t, <-done)
	}
	if took := time.Since(start); took < callers*interval {
		t.Errorf("%d calls in %v", callers, took)
	}
}

func TestRetryAfter(t *testing.T) {
	serverTime := time.Date(2001, 2, 3, 4, 5, 6, 0, time.UTC)
	after := func(d time.Duration) string { return serverTime.Add(d).Format(http.TimeFormat) }
	for header, want := range map[string]string{"1": "", after(time.Second): "", after(time.Hour): "come back in 1h0m0s", "7200": "come back in 2h"} {
		t.Run(header, func(t *testing.T) {
			t.Parallel()
			url, _ := mock(t, func(call int32, w http.ResponseWriter, _ *http.Request) {
				if call == 1 {
					w.Header().Set("Date", after(0))
					w.Header().Set("Retry-After", header)
					w.WriteHeader(http.StatusTooManyRequests)
				}
				fmt.Fprint(w, "data")
			})
			start := time.Now()
			if _, err := quick().Get(t.Context(), url); want != "" {
				Fails(t, err, want)
			} else if err != nil || time.Since(start) < time.Second {
				t.Errorf("came back after %v: %v", time.Since(start), err)
			}
		})
	}
}

func TestABadCertificateIsNotBeingOffline(t *testing.T) {
	server := httptest.NewUnstartedServer(http.NotFoundHandler())
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	_, err := quick().Get(t.Context(), server.URL)
	Fails(t, err, "certificate is not trusted")
	Equal(t, "offline", errors.Is(err, ErrOffline), false)
	server.Close()
	_, err = quick().Get(t.Context(), server.URL)
	Equal(t, "offline once closed", errors.Is(err, ErrOffline), true)
}

func pack(content []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	Must(w.Write(content))
	Must(0, w.Close())
	return out.Bytes()
}

func TestContentEncoding(t *testing.T) {
	text := []byte("data")
	for path, c := range map[string][2][]byte{"/plain.obo": {pack(text), text}, "/as-is.gz": {pack(text), pack(text)}, "/twice.gz": {pack(pack(text)), pack(text)}} {
		url, _ := mock(t, func(_ int32, w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Encoding", "gzip")
			Must(w.Write(c[0]))
		})
		Equal(t, path, Must(quick().Get(t.Context(), url+path)), c[1])
	}
}

// pipe makes the client talk to serve in memory, so that a test can run on a simulated clock.
func pipe(c *Client, serve func(call int, conn net.Conn) error) {
	calls := 0
	c.transport.Proxy, c.transport.DisableKeepAlives = nil, true
	c.transport.DialContext = func(context.Context, string, string) (net.Conn, error) {
		calls++
		client, server := net.Pipe()
		if err := serve(calls, server); err != nil {
			return nil, err
		}
		return client, nil
	}
}

// reply announces four bytes, and sends the given ones with a pause before each.
func reply(conn net.Conn, body string, pause time.Duration) {
	go func() { _, _ = io.Copy(io.Discard, conn) }()
	go func() {
		time.Sleep(time.Millisecond)
		fmt.Fprint(conn, "HTTP/1.1 200 OK\r\nContent-Length: 4\r\n\r\n")
		for i := range body {
			time.Sleep(pause)
			fmt.Fprint(conn, body[i:i+1])
		}
	}()
}

func TestSlowAndStalledServers(t *testing.T) {
	slowDial := func() error {
		time.Sleep(usualPatience.connect)
		return &net.OpError{Op: "dial", Err: os.ErrDeadlineExceeded}
	}
	for name, c := range map[string]struct {
		serve  func(call int, conn net.Conn) error
		want   string
		within time.Duration
	}{
		"stalled": {func(_ int, conn net.Conn) error { reply(conn, "da", 0); return nil }, "stopped sending", time.Minute},
		"slow":    {func(_ int, conn net.Conn) error { reply(conn, "data", 20*time.Second); return nil }, "data <nil>", 2 * time.Minute},
		"offline": {func(int, net.Conn) error { return slowDial() }, "cannot be reached", 10 * time.Second},
		"slow to connect once": {func(call int, conn net.Conn) error {
			if call == 1 {
				return slowDial()
			}
			reply(conn, "data", 0)
			return nil
		}, "data <nil>", time.Minute},
	} {
		synctest.Test(t, func(t *testing.T) {
			client, start := NewClient(100*time.Millisecond), time.Now()
			pipe(client, c.serve)
			body, err := client.Get(t.Context(), "http://127.0.0.1/file")
			Contains(t, fmt.Sprintf("%s %v", body, err), c.want)
			Equal(t, name+" ends in time", time.Since(start) <= c.within, true)
		})
	}
}
