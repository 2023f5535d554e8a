package compare

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
)

// file is an input with the options for reading it. Its name is "" if there is none.
type file struct {
	name    string
	options format.Options
}

func (c *Comparison) file(name string) file { return file{name, c.Options.Reading[name]} }

// speciesFiles has a species' own files in place of those that were left out.
type speciesFiles struct {
	species                   catalog.Resolved
	network, sequences, names file
	// isPasted says that the sequences were given as text.
	isPasted bool
}

func (f speciesFiles) hasSequences() bool { return f.sequences.name != "" || f.isPasted }

func (c *Comparison) resolve(ctx context.Context, s Files) (f speciesFiles, err error) {
	var resolved [3]catalog.Resolved
	for k, name := range []string{s.Network, s.Sequences, s.Names} {
		if resolved[k], err = catalog.Resolve(ctx, name); err != nil {
			return f, err
		}
	}
	f.species = resolved[0]
	f.network = file{resolved[0].Name, c.Options.Reading[s.Network]}
	f.sequences = file{resolved[1].Name, c.Options.Reading[s.Sequences]}
	f.names = file{resolved[2].Name, c.Options.Reading[s.Names]}
	if catalog.IsFASTA(ctx, f.network.name, f.network.options) {
		if s.Sequences == "" {
			f.sequences = f.network
		}
		f.network = file{}
	}
	if f.network.name == "" {
		f.species = catalog.Resolved{Label: stem(cmp.Or(s.Network, s.Sequences))}
	}
	if f.sequences.name == "" && catalog.IsSpecies(f.network.name) {
		f.sequences = file{name: f.network.name}
	}
	for _, source := range []string{f.sequences.name, f.network.name} {
		if s.Names == "" && catalog.IsSpecies(source) {
			f.names = file{name: source}
		}
	}
	return f, nil
}

// stem returns a file's name without its folder and extensions, as a network's label has it.
func stem(path string) string {
	base := filepath.Base(path)
	for _, packing := range []string{".gz", ".xz", ".zip"} {
		base = strings.TrimSuffix(base, packing)
	}
	return cmp.Or(strings.TrimSuffix(base, filepath.Ext(base)), base)
}

func (f speciesFiles) checkSequences() error {
	if f.sequences.name == "" && !catalog.MayBeSpecies(f.network.name) {
		return fmt.Errorf("%s brings no sequences, and topology alone finds no orthologs; "+
			"give FASTA files with Files.Sequences, or a table of scores with Options.Scores", f.network.name)
	}
	return nil
}

// sayWithoutNetwork is for an answer that goes on without one.
func (f speciesFiles) sayWithoutNetwork(ctx context.Context) {
	tell.Notice(ctx, "%s; this goes on from its sequences alone", catalog.NoNetwork(f.species))
}

// fileNames lists what is read, with a named species' parts apart.
func (f speciesFiles) fileNames() []string {
	return append([]string{f.network.name, catalog.SequenceFile(f.sequences.name)}, catalog.NameFiles(f.names.name)...)
}
