package catalog

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/sources/web"
)

// A failed connection leaves a file in the cache, which spares later notebooks and questions the wait for a while.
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
	for _, name := range names {
		var err error
		if choice == "paper" {
			_, err = files.fetch(ctx, name)
		} else {
			err = files.fetchUnlessOffline(ctx, name)
		}
		if err != nil && (choice == "paper" || ctx.Err() != nil) {
			return false, "", fmt.Errorf("the real data is needed: %w", err)
		} else if err != nil {
			return true, err.Error(), nil
		}
	}
	return false, "", nil
}

// fetchUnlessOffline tries no download for a while after a connection has failed.
func (s *store) fetchUnlessOffline(ctx context.Context, name string) error {
	marker := filepath.Join(s.cache, offlineMarker)
	info, err := os.Stat(marker)
	if err == nil && time.Since(info.ModTime()) < offlineMemory && s.where(name) == "" {
		return errors.New(name + " is not at hand, and a download failed a moment ago")
	}
	_, err = s.fetch(ctx, name)
	if errors.Is(err, web.ErrOffline) {
		_ = atomicfile.Disposable(marker, nil) // without it the next question merely waits too
	}
	return err
}
