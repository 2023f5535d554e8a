package catalog

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/kegg"
	"github.com/graal-go/graal/pkg/network"
)

// mapFolder is the KGML files of a directory. They are parsed only if a result is not cached.
type mapFolder struct {
	paths []string
	sum   string

	mu     sync.Mutex
	parsed []kegg.Map
}

func withExtension(dir string, extensions ...string) (paths []string, err error) {
	entries, err := os.ReadDir(dir)
	for _, e := range entries {
		name := strings.TrimSuffix(strings.ToLower(e.Name()), ".gz")
		if !strings.HasPrefix(name, ".") && slices.Contains(extensions, filepath.Ext(name)) {
			paths = append(paths, filepath.Join(dir, e.Name()))
		}
	}
	return paths, err
}

func openMaps(dir string) (*mapFolder, error) {
	paths, err := withExtension(dir, ".xml", ".kgml")
	if err != nil {
		return nil, err
	}
	if paths == nil {
		return nil, fmt.Errorf("%s is a directory without KGML files (.xml or .kgml)", dir)
	}
	hash := sha256.New()
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		hash.Write(content)
	}
	return &mapFolder{paths: paths, sum: fmt.Sprintf("%x", hash.Sum(nil))}, nil
}

func (f *mapFolder) maps(ctx context.Context) (_ []kegg.Map, err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.parsed == nil {
		f.parsed, err = cache.Get(ctx, cache.KEGGMaps.Key(f.sum), func(ctx context.Context) ([]kegg.Map, error) {
			return work.Map(work.Quiet(ctx), "", len(f.paths), func(ctx context.Context, i int) (kegg.Map, error) {
				content, err := os.ReadFile(f.paths[i])
				if err != nil {
					return kegg.Map{}, err
				}
				return kegg.ReadMap(ctx, bytes.NewReader(content), f.paths[i])
			})
		})
	}
	return f.parsed, err
}

// organism is what package kegg builds a network or a metabolism from.
type organism struct {
	label   string
	maps    []kegg.Map
	enzymes kegg.Enzymes
}

// IsOrganism reports whether a name is "kegg:" and a code, or a folder, which then must hold KGML files.
func IsOrganism(name string) bool {
	info, err := os.Stat(name)
	if err != nil {
		return strings.HasPrefix(name, keggPrefix)
	}
	return info.IsDir() && !listed(name) && !IsSpecies(name)
}

// Metabolisms loads all the enzymes of each organism. Any other network stands for itself, without genes or pathways.
func Metabolisms(ctx context.Context, names []string) ([]*network.Metabolism, error) {
	ctx, _ = withStore(ctx)
	return work.Map(work.Quiet(ctx), "", len(names), func(inner context.Context, i int) (*network.Metabolism, error) {
		inner = work.WithProgress(inner, job.From(ctx).Progress) // KEGG's maps take long
		if !IsOrganism(names[i]) {
			g, err := Network(inner, names[i])
			return &network.Metabolism{Network: g}, err
		}
		o, err := readOrganism(inner, names[i])
		if err != nil {
			return nil, err
		}
		return kegg.NewMetabolism(o.label, o.maps, o.enzymes)
	})
}

func enzymeNetwork(ctx context.Context, name string) (*network.Network, error) {
	o, err := readOrganism(ctx, name)
	if err != nil {
		return nil, err
	}
	return kegg.Network(o.label, o.maps, o.enzymes)
}

func readOrganism(ctx context.Context, name string) (*organism, error) {
	if code, ok := strings.CutPrefix(name, keggPrefix); ok && !exists(name) {
		return keggOrganism(ctx, code)
	}
	return folderOrganism(ctx, name)
}

func keggOrganism(ctx context.Context, code string) (*organism, error) {
	ctx, s := withStore(ctx)
	list, dir, err := s.keggFiles(ctx, code)
	if err != nil {
		return nil, err
	}
	folder, err := s.kegg.referenceMaps(dir)
	if err != nil {
		return nil, err
	}
	record(ctx, "KEGG reference maps", folder.sum, "")
	return withEnzymes(ctx, code, folder, list, keggPrefix+code)
}

// folderOrganism reads an organism's own maps, with the gene-to-EC list beside them if
// there is one.
func folderOrganism(ctx context.Context, dir string) (*organism, error) {
	folder, err := openMaps(dir)
	if err != nil {
		return nil, err
	}
	record(ctx, dir, folder.sum, "")
	lists, err := withExtension(dir, ".tsv")
	if err != nil {
		return nil, err
	}
	if len(lists) > 1 {
		return nil, fmt.Errorf("%s has %d .tsv files; keep only the gene-to-EC list there", dir, len(lists))
	}
	if lists == nil {
		lists = []string{""}
		tell.Notice(ctx, "%s has no gene-to-EC list (a .tsv file), so the nodes are reactions and not enzymes", dir)
	}
	return withEnzymes(ctx, filepath.Base(dir), folder, lists[0], lists[0])
}

func withEnzymes(ctx context.Context, label string, folder *mapFolder, list, listName string) (*organism, error) {
	var enzymes kegg.Enzymes
	if list != "" {
		content, err := os.ReadFile(list)
		if err != nil {
			return nil, err
		}
		record(ctx, listName, fmt.Sprintf("%x", sha256.Sum256(content)), "")
		if enzymes, err = kegg.ReadEnzymes(ctx, bytes.NewReader(content), list); err != nil {
			return nil, err
		}
	}
	maps, err := folder.maps(ctx)
	return &organism{label, maps, enzymes}, err
}
