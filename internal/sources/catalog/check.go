package catalog

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/format"
)

// checkedSuffix names the file that holds the SHA-256 of a copy which has passed its check.
const checkedSuffix = ".checked"

func stampOf(path string) ([]byte, error) {
	sum, err := digestFile(path, false)
	return fmt.Appendf(nil, "1 %s\n", sum), err
}

// checkOnce spares a copy that has passed from being parsed again.
func checkOnce(ctx context.Context, e Entry, path string) error {
	if e.SHA256 != "" {
		return e.check(ctx, path)
	}
	stamp, err := stampOf(path)
	if err != nil {
		return err
	}
	if passed, _ := os.ReadFile(path + checkedSuffix); bytes.Equal(passed, stamp) {
		return nil
	}
	if err := e.check(ctx, path); err != nil {
		return err
	}
	_ = atomicfile.Disposable(path+checkedSuffix, stamp) // without it, the check is merely repeated
	return nil
}

// check verifies a copy against the pin or, without one, by reading it as what it should be.
func (e Entry) check(ctx context.Context, path string) error {
	if e.SHA256 != "" {
		return checkPin(path, e.SHA256, e.gzipped)
	}
	if e.kind == bioGRIDEntry {
		return checkArchive(path)
	}
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	return e.reads(tell.Silent(ctx), f)
}

func checkPin(path, pin string, unzip bool) error {
	sum, err := digestFile(path, unzip)
	if err == nil && sum != pin {
		err = fmt.Errorf("its SHA-256 is %s where %s was expected", sum, pin)
	}
	return err
}

func digestFile(path string, unzip bool) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	return digest(f, unzip)
}

func digest(r io.Reader, unzip bool) (sum string, err error) {
	if unzip {
		if r, err = gzip.NewReader(r); err != nil {
			return "", err
		}
	}
	hash := sha256.New()
	_, err = io.Copy(hash, r)
	return fmt.Sprintf("%x", hash.Sum(nil)), err
}

const checkedName = "its content"

func (e Entry) reads(ctx context.Context, r io.Reader) (err error) {
	switch e.kind {
	case oboEntry:
		_, err = format.ReadOntology(ctx, r, checkedName, format.Options{})
	case gafEntry:
		err = readsAsGAF(ctx, r)
	case networkEntry:
		err = readsAsLinks(ctx, r)
	case proteomeEntry:
		_, err = format.ReadProteome(ctx, r, checkedName, nil, format.Options{})
	case namesEntry:
		// An error page could pass for two columns of names.
		kind := "string-aliases"
		if e.taxa != "" {
			kind = "gene_info"
		} else if strings.HasSuffix(e.Name, infoPart) {
			kind = "string-info"
		}
		_, err = format.ReadNames(ctx, r, checkedName, format.Options{Format: kind, Species: e.taxa})
	case complexesEntry:
		_, err = format.ReadComplexPortal(ctx, r, checkedName, format.Options{})
	case taxaEntry:
		_, err = readTaxa(ctx, r, checkedName)
	case goIndexEntry:
		_, err = readGOIndex(ctx, r, checkedName)
	case goaIndexEntry:
		_, err = readGOAIndex(ctx, r, checkedName)
	}
	return err
}

// readsAsLinks takes a heading without rows too, since a species may have no links.
func readsAsLinks(ctx context.Context, r io.Reader) error {
	_, err := readLinks(ctx, r, checkedName, format.Options{Format: "string", MinScore: new(0.0)})
	return err
}

// readsAsGAF needs no ontology: it looks for a GO id on every row, to the end of the gzip stream.
func readsAsGAF(ctx context.Context, r io.Reader) error {
	source, err := textio.Open(ctx, r, checkedName, textio.Options{})
	if err != nil {
		return err
	}
	lines, rows := source.Lines(), 0
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line.Text == "" || line.Text[0] == '!' {
			continue
		}
		rows++
		if !strings.Contains(line.Text, "\tGO:") {
			return source.Errorf(line.Number, "expected a row of GAF, found %.60q", line.Text)
		}
	}
	if lines.Err() == nil && rows == 0 {
		return source.Errorf(0, "it has no annotations")
	}
	return lines.Err()
}
