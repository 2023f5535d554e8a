package catalog

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"github.com/graal-go/graal/pkg/kegg"
)

const keggPrefix = "kegg:"

func enzymePath(code string) string { return "kegg/enzymes/" + code + ".tsv" }

// keggStore is shared by the loads of one call, so that they read the maps once.
type keggStore struct {
	address  string
	academic bool

	sync.Mutex
	client    *kegg.Client
	mapsDir   string
	maps      *mapFolder
	refreshed bool
}

func (s *store) keggFiles(ctx context.Context, code string) (enzymes, maps string, err error) {
	if err := kegg.CheckCode(code); err != nil {
		return "", "", err
	}
	k := &s.kegg
	k.Lock()
	defer k.Unlock()
	if k.client == nil {
		k.client = kegg.NewClient(k.address, filepath.Join(s.cache, "kegg"), k.academic)
	}
	if enzymes = s.providedPath(enzymePath(code)); enzymes == "" {
		enzymes, err = k.client.Enzymes(ctx, code)
	}
	if k.mapsDir = cmp.Or(k.mapsDir, s.providedPath("kegg/maps")); k.mapsDir == "" && err == nil {
		k.mapsDir, err = k.client.Maps(ctx)
	}
	if err != nil {
		return "", "", fmt.Errorf("%s%s is not at hand: %w", keggPrefix, code, err)
	}
	return enzymes, k.mapsDir, nil
}

func (k *keggStore) referenceMaps(dir string) (_ *mapFolder, err error) {
	k.Lock()
	defer k.Unlock()
	if k.maps == nil {
		k.maps, err = openMaps(dir)
	}
	return k.maps, err
}

// refreshKEGG downloads into a new directory, and moves into place only what is whole.
func (s *store) refreshKEGG(ctx context.Context, code string) error {
	dir := filepath.Join(s.cache, "kegg")
	if err := os.MkdirAll(filepath.Join(dir, "enzymes"), 0o755); err != nil {
		return err
	}
	fresh, err := os.MkdirTemp(dir, ".refresh")
	if err != nil {
		return err
	}
	defer os.RemoveAll(fresh)
	client := kegg.NewClient(s.kegg.address, fresh, s.kegg.academic)
	enzymes, err := client.Enzymes(ctx, code)
	if err != nil {
		return err
	}
	if !s.kegg.refreshed && s.providedPath("kegg/maps") == "" {
		maps, err := client.Maps(ctx)
		if err != nil {
			return err
		}
		_ = os.Rename(filepath.Join(dir, "maps"), filepath.Join(fresh, "outdated")) // there may be none
		if err := os.Rename(maps, filepath.Join(dir, "maps")); err != nil {
			return err
		}
		s.kegg.refreshed = true
	}
	return os.Rename(enzymes, filepath.Join(s.cache, enzymePath(code)))
}
