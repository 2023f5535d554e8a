package web

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/graal-go/graal/internal/run/work"
	. "github.com/graal-go/graal/internal/testkit"
)

// cutShort promises all of text, and hangs up after its first bytes.
func cutShort(w http.ResponseWriter, text string, bytes int) {
	w.Header().Set("Content-Length", fmt.Sprint(len(text)))
	fmt.Fprint(w, text[:bytes])
}

func serveRanges(w http.ResponseWriter, r *http.Request, text string) {
	http.ServeContent(w, r, "", time.Time{}, strings.NewReader(text))
}

func TestADownloadResumesOnlyWhereThatIsSafe(t *testing.T) {
	const first, second = "0123456789", "abcdefghij"
	for name, c := range map[string]struct {
		later   func(http.ResponseWriter, *http.Request)
		want    string
		resumed bool
	}{
		"the rest":  {func(w http.ResponseWriter, r *http.Request) { serveRanges(w, r, first) }, first, true},
		"no ranges": {func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, first) }, first, false},
		"a new file": {func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("ETag", `"new"`)
			serveRanges(w, r, second)
		}, second, false},
		"a longer file with the old tag":  {func(w http.ResponseWriter, r *http.Request) { serveRanges(w, r, second+"k") }, second + "k", false},
		"a shorter file with the old tag": {func(w http.ResponseWriter, r *http.Request) { serveRanges(w, r, "ab") }, "ab", false},
		"another part": {func(w http.ResponseWriter, r *http.Request) {
			if r.Header.Get("Range") != "" {
				r.Header.Set("Range", "bytes=2-")
			}
			serveRanges(w, r, first)
		}, first, false},
	} {
		url, _ := mock(t, func(call int32, w http.ResponseWriter, r *http.Request) {
			w.Header().Set("ETag", `"old"`)
			if call == 1 {
				cutShort(w, first, 4)
			} else {
				c.later(w, r)
			}
		})
		path := filepath.Join(t.TempDir(), "file")
		Equal(t, name+": resumed", Must(quick().Download(t.Context(), url, path, "")), c.resumed)
		Equal(t, name, string(Must(os.ReadFile(path))), c.want)
	}
}

func TestADownloadOutlastsAnyNumberOfBreaksWhileItAdvances(t *testing.T) {
	text := strings.Repeat("ab", 2*attempts)
	url, _ := mock(t, func(call int32, w http.ResponseWriter, _ *http.Request) {
		had := int(call) - 1
		if had > 0 {
			w.Header().Set("Content-Range", fmt.Sprintf("bytes %d-%d/%d", had, len(text)-1, len(text)))
			w.Header().Set("Content-Length", fmt.Sprint(len(text)-had))
			w.WriteHeader(http.StatusPartialContent)
		}
		cutShort(w, text[had:], 1)
	})
	path := filepath.Join(t.TempDir(), "file")
	Must(quick().Download(t.Context(), url, path, ""))
	Equal(t, "the file", string(Must(os.ReadFile(path))), text)
}

func TestALaterRunGoesOnFromAStoredOrigin(t *testing.T) {
	url, _ := mock(t, func(_ int32, w http.ResponseWriter, r *http.Request) { serveRanges(w, r, "0123456789") })
	for origin, want := range map[string]string{
		`{"format_version":1,"url":"` + url + `","validator":"","size":10}`: "wxyz456789",
		`{"format_version":2,"url":"` + url + `","validator":"","size":10}`: "0123456789",
		`{"format_version":1,"url":"` + url + `","validator":"","size":-1}`: "0123456789",
		`{"format_version":1,"url":"elsewhere","validator":"","size":10}`:   "0123456789",
	} {
		path := File(t, "file", "wxyz")
		Check(t, os.WriteFile(path+originSuffix, []byte(origin), 0o600))
		Must(quick().Download(t.Context(), url, path, ""))
		Equal(t, origin, string(Must(os.ReadFile(path))), want)
	}
}

func TestADownloadIsOnDiskAndReportedBeforeItEnds(t *testing.T) {
	const half = 1 << 20
	ctx, interrupt := context.WithCancel(t.Context())
	url, _ := mock(t, func(_ int32, w http.ResponseWriter, r *http.Request) {
		cutShort(w, strings.Repeat("x", 2*half), half)
		<-r.Context().Done()
	})
	path := filepath.Join(t.TempDir(), "file")
	var once sync.Once
	ctx = work.WithProgress(ctx, func(task string, done, total int) {
		if done > total/4 {
			once.Do(func() { Equal(t, "the task", task, "getting it (2.1 MB)") })
			interrupt()
		}
	})
	_, err := quick().Download(ctx, url, path, "getting it")
	Fails(t, err, "canceled")
	if size := sizeOf(path); size <= half/2 || size > half {
		t.Errorf("%d bytes are kept", size)
	}
}

func TestWhatIsNoFileIsNotKept(t *testing.T) {
	for status, want := range map[int]string{200: "HTML page", 403: "403", 404: "404", 500: "500"} {
		url, _ := mock(t, func(_ int32, w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(status)
			fmt.Fprint(w, "<!DOCTYPE html><p>No")
		})
		dir := t.TempDir()
		_, err := quick().Download(t.Context(), url, filepath.Join(dir, "file"), "")
		Fails(t, err, url, want)
		Equal(t, want+" means missing", IsMissing(err), status/100 == 4)
		Equal(t, "files left", len(Must(os.ReadDir(dir))), 0)
	}
}

func TestAReplyWithoutALengthMustComeTwice(t *testing.T) {
	const whole = ">a\nMKV\n>b\nMKV\n"
	for name, c := range map[string]struct {
		lengths []int
		isSound bool
	}{
		"whole": {[]int{14, 14}, true}, "cut between records": {[]int{7, 14, 14}, true},
		"shorter than before": {[]int{14, 7, 7, 7}, false}, "always cut in a line": {[]int{5, 5, 5, 5}, false},
	} {
		var requests atomic.Int32
		address := Serve(t, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Transfer-Encoding", "identity") // which makes the server end its reply by hanging up
			fmt.Fprint(w, whole[:c.lengths[requests.Add(1)-1]])
		})
		path := filepath.Join(t.TempDir(), "file")
		_, err := NewClient(time.Millisecond).Download(t.Context(), address, path, "")
		Equal(t, name+": requests", int(requests.Load()), len(c.lengths))
		if c.isSound {
			Check(t, err)
			Equal(t, name, string(Must(os.ReadFile(path))), whole)
		} else {
			Fails(t, err, "cut short")
			Equal(t, name+": bytes kept", sizeOf(path), 0)
		}
	}
}

func TestARefusedConnectionIsTriedAgain(t *testing.T) {
	address := Serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "data") })
	c := NewClient(time.Millisecond)
	dial, refusals := c.transport.DialContext, 2
	c.transport.DialContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		refusals--
		if refusals >= 0 {
			return nil, &net.OpError{Op: "dial", Err: syscall.ECONNREFUSED}
		}
		return dial(ctx, network, address)
	}
	Equal(t, "reply", string(Must(c.Get(t.Context(), address))), "data")
}
