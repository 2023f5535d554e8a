package kegg

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/web"
)

// Service is the address of KEGG's REST service.
const Service = "https://rest.kegg.jp"

// interval keeps within the three calls a second past which KEGG blocks a client.
const interval = 350 * time.Millisecond

// ErrTerms is returned in place of any call until the user has accepted KEGG's terms.
var ErrTerms = errors.New("KEGG's service is only for academic use by academic users (https://www.kegg.jp/kegg/legal.html); " +
	"if that is you, set GRAAL_KEGG=academic")

var (
	codePattern = regexp.MustCompile(`^[a-z]{3,4}$`)
	// The maps of metabolism are 00xxx and 010xx.
	metabolicMap = regexp.MustCompile(`(?m)^(?:path:)?[a-z]+(00\d{3}|010\d\d)\t`)
)

// Client downloads KEGG files into a directory, and never asks for one twice.
type Client struct {
	address, dir string
	academic     bool
	web          *web.Client
}

// NewClient returns a client of the service at address, usually Service. Unless academic
// is true, it only uses the files that are already in dir.
func NewClient(address, dir string, academic bool) *Client {
	return &Client{address, dir, academic, web.ForService(address, interval)}
}

// CheckCode reports a string that cannot be an organism's code.
func CheckCode(code string) error {
	if !codePattern.MatchString(code) {
		return fmt.Errorf("%q is not a KEGG organism code, which is three or four small letters, such as sce", code)
	}
	return nil
}

// Enzymes returns the path of an organism's gene-to-EC list.
func (c *Client) Enzymes(ctx context.Context, code string) (string, error) {
	if err := CheckCode(code); err != nil {
		return "", err
	}
	path := filepath.Join(c.dir, "enzymes", code+".tsv")
	err := c.fetch(ctx, "/link/enzyme/"+code, path, func(body []byte) error {
		_, err := ReadEnzymes(ctx, bytes.NewReader(body), "KEGG's reply")
		return err
	})
	if hasStatus(err, http.StatusNotFound) || hasStatus(err, http.StatusBadRequest) {
		return "", fmt.Errorf("KEGG knows no organism with the code %q", code)
	}
	return path, err
}

// completeMark starts the file which says that every listed map was fetched or is known to
// be absent. A mark without it may stand over maps that a bad reply left out.
const completeMark = "graal kegg maps 1\n"

// Maps returns the directory of the reference maps. An interrupted call resumes where
// it stopped.
func (c *Client) Maps(ctx context.Context) (string, error) {
	dir := filepath.Join(c.dir, "maps")
	complete := filepath.Join(dir, "complete")
	mark, err := os.ReadFile(complete)
	if err == nil && strings.HasPrefix(string(mark), completeMark) {
		return dir, nil
	}
	marked := err == nil
	absent, err := c.fetchMaps(ctx, dir)
	switch {
	case marked && (errors.Is(err, ErrTerms) || errors.Is(err, web.ErrOffline)):
		tell.Notice(ctx, "the cached KEGG maps may lack some, which could not be asked for: %v", err)
		return dir, nil
	case err != nil:
		return "", err
	case absent != nil:
		tell.Notice(ctx, "KEGG has no enzyme map for %s", strings.Join(absent, ", "))
	}
	if err := atomicfile.Bytes(complete, []byte(completeMark+strings.Join(absent, "\n"))); err != nil && !marked {
		return "", err
	}
	return dir, nil
}

// fetchMaps returns the listed maps that KEGG does not have. Only a 404 says that.
func (c *Client) fetchMaps(ctx context.Context, dir string) (absent []string, err error) {
	list := filepath.Join(dir, "list.tsv")
	err = c.fetch(ctx, "/list/pathway", list, func(body []byte) error {
		if !metabolicMap.Match(body) {
			return errors.New("KEGG's reply lists no metabolic maps")
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	listed, err := os.ReadFile(list)
	if err != nil {
		return nil, err
	}
	found := metabolicMap.FindAllStringSubmatch(string(listed), -1)
	advance := work.Track(ctx, "KEGG maps", len(found))
	for _, match := range found {
		id := "ec" + match[1]
		err := c.fetch(ctx, "/get/"+id+"/kgml", filepath.Join(dir, id+".xml"), func(body []byte) error {
			_, err := ReadMap(ctx, bytes.NewReader(body), "KEGG's reply for "+id)
			return err
		})
		if hasStatus(err, http.StatusNotFound) {
			absent = append(absent, id)
		} else if err != nil {
			return nil, err
		}
		advance(1)
	}
	if len(absent) == len(found) {
		return nil, errors.New("KEGG serves none of the reference maps that it lists")
	}
	return absent, nil
}

func hasStatus(err error, code int) bool {
	status := new(web.StatusError)
	return errors.As(err, &status) && status.Code == code
}

// fetch downloads a missing file, and keeps it only if it passes check.
func (c *Client) fetch(ctx context.Context, request, path string, check func([]byte) error) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	if !c.academic {
		return ErrTerms
	}
	body, err := c.web.Get(ctx, c.address+request)
	if hasStatus(err, http.StatusForbidden) {
		return fmt.Errorf("KEGG has blocked this client for now: %w", err)
	} else if err != nil {
		return err
	}
	if err := check(body); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return atomicfile.Bytes(path, body)
}
