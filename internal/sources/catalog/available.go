package catalog

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/sources/web"
)

// A failed connection leaves a file for its host in the cache, which spares later notebooks the wait for a while.
const (
	offlineMarker = "offline"
	offlineMemory = 15 * time.Minute
)

// Unavailable fetches the names if $STUDY allows, and says why the synthetic study must be used in their place:
// because it was asked for, in which case why is "", or because one cannot be had. With STUDY=paper that is an error.
func Unavailable(ctx context.Context, names []string) (useSynthetic bool, why string, err error) {
	choice := os.Getenv("STUDY")
	switch choice {
	case "synthetic":
		return true, "", nil
	case "paper", "":
	default:
		return false, "", fmt.Errorf("STUDY must be paper or synthetic, not %q", choice)
	}
	ctx, files := withStore(ctx)
	if choice == "" {
		ctx = withFallback(ctx)
	}
	for _, name := range names {
		_, err := files.fetch(ctx, name)
		if err != nil && (choice == "paper" || ctx.Err() != nil) {
			return false, "", fmt.Errorf("the real data is needed: %w", err)
		} else if err != nil {
			return true, err.Error(), nil
		}
	}
	return false, "", nil
}

type fallbackKey struct{}

// withFallback says that the caller can do without its downloads.
func withFallback(ctx context.Context) context.Context {
	return context.WithValue(ctx, fallbackKey{}, true)
}

// unlessDown runs a download. For a caller with a fallback, it leaves alone a host that has just failed to connect.
func (s *store) unlessDown(ctx context.Context, address string, download func() error) error {
	at, err := url.Parse(address)
	if ctx.Value(fallbackKey{}) == nil || err != nil {
		return download()
	}
	marker := filepath.Join(s.cache, offlineMarker+"-"+url.QueryEscape(at.Host))
	if info, err := os.Stat(marker); err == nil && time.Since(info.ModTime()) < offlineMemory {
		return fmt.Errorf("%s could not be reached a moment ago", at.Host)
	}
	err = download()
	if errors.Is(err, web.ErrOffline) {
		_ = atomicfile.Disposable(marker, nil) // without it the next question merely waits too
	}
	return err
}
