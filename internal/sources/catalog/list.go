package catalog

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// maxList is far more than a table of any species' genes takes.
const maxList = 1 << 30

// ListFile returns the bytes of a list of genes, which "-" takes from the standard input.
func ListFile(ctx context.Context, name string) (string, error) {
	read := func(r io.Reader) (string, error) {
		content, err := io.ReadAll(io.LimitReader(r, maxList+1))
		switch {
		case err != nil:
			return "", fmt.Errorf("%s: %w", name, err)
		case len(content) == 0:
			return "", fmt.Errorf("%s: it lists no gene", name)
		case len(content) > maxList:
			return "", fmt.Errorf("%s: a list is limited to 1 GiB", name)
		}
		return string(content), nil
	}
	if name == "-" {
		return read(os.Stdin)
	}
	if _, err := os.Stat(name); errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("there is no file %s", name)
	}
	return Read(ctx, name, read)
}
