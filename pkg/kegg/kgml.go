package kegg

import (
	"context"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// Map is a pathway map.
type Map struct {
	Organism  string // "ec" for a reference map
	Number    string
	Reactions []Reaction
	Title     string
	// Enzymes names those of all its boxes, also of one without a reaction. In an organism's map they are genes.
	Enzymes []string
}

// Reaction is a reaction in a map.
type Reaction struct {
	Names                []string // such as rn:R00710
	Catalysts            []string // such as ec:1.2.1.3, or genes in an organism's map
	Substrates, Products []string
	Reversible           bool
}

func (m Map) overview() bool {
	return strings.HasPrefix(m.Number, "011") || strings.HasPrefix(m.Number, "012")
}

// ReadMap reads KGML.
func ReadMap(ctx context.Context, r io.Reader, name string) (Map, error) {
	var m Map
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return m, err
	}
	x := textio.NewXML(source)
	var entries []entry
	var ids []string
	found := false
	err = x.Each(func(e xml.StartElement) error {
		names := func() []string { return strings.Fields(textio.Attribute(e, "name")) }
		switch last := len(m.Reactions) - 1; {
		case e.Name.Local == "pathway":
			found = true
			m.Organism, m.Number, m.Title = textio.Attribute(e, "org"), textio.Attribute(e, "number"), textio.Attribute(e, "title")
		case !found:
			return errors.New("expected a KGML <pathway>, found <" + e.Name.Local + ">")
		case e.Name.Local == "entry":
			entries = append(entries, entry{textio.Attribute(e, "id"), names(), strings.Fields(textio.Attribute(e, "reaction"))})
			if kind := textio.Attribute(e, "type"); kind == "enzyme" || kind == "gene" {
				m.Enzymes = append(m.Enzymes, names()...)
			}
		case e.Name.Local == "reaction":
			ids = append(ids, textio.Attribute(e, "id"))
			m.Reactions = append(m.Reactions, Reaction{Names: names(), Reversible: textio.Attribute(e, "type") == "reversible"})
		case e.Name.Local == "substrate" && last >= 0:
			m.Reactions[last].Substrates = append(m.Reactions[last].Substrates, names()...)
		case e.Name.Local == "product" && last >= 0:
			m.Reactions[last].Products = append(m.Reactions[last].Products, names()...)
		}
		return nil
	})
	if err == nil && !found {
		err = errors.New("no KGML <pathway> was found")
	}
	addCatalysts(m.Reactions, ids, entries)
	return m, source.Wrap(x.Line(), err)
}

// entry is a box in a map, with the reactions that its reaction attribute names.
type entry struct {
	id               string
	names, reactions []string
}

// addCatalysts gives an entry the reaction of its own id. A map draws a reaction once even
// if several entries catalyse it, so the entry's other reactions are found by name.
func addCatalysts(reactions []Reaction, ids []string, entries []entry) {
	byID, byName := map[string][]int{}, map[string][]int{}
	for i, id := range ids {
		byID[id] = append(byID[id], i)
		for _, name := range reactions[i].Names {
			byName[name] = append(byName[name], i)
		}
	}
	for _, e := range entries {
		catalysed := slices.Clone(byID[e.id])
		for _, name := range e.reactions {
			if !slices.ContainsFunc(byID[e.id], func(i int) bool { return slices.Contains(reactions[i].Names, name) }) {
				catalysed = append(catalysed, byName[name]...)
			}
		}
		slices.Sort(catalysed)
		for _, i := range slices.Compact(catalysed) {
			reactions[i].Catalysts = append(reactions[i].Catalysts, e.names...)
		}
	}
}

// Enzymes maps each of an organism's genes to its EC numbers, such as "ec:1.2.1.3".
type Enzymes map[string][]string

// ReadEnzymes reads KEGG's gene-to-EC list: a gene and an EC number on each line, in
// either order. A header and further columns are ignored.
func ReadEnzymes(ctx context.Context, r io.Reader, name string) (Enzymes, error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	lines, enzymes := source.Lines(), Enzymes{}
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		switch f := strings.Fields(line.Text); {
		case len(f) == 0 || strings.HasPrefix(f[0], "#"):
		case len(f) > 1 && strings.HasPrefix(f[1], "ec:"):
			enzymes[f[0]] = append(enzymes[f[0]], f[1])
		case len(f) > 1 && strings.HasPrefix(f[0], "ec:"):
			enzymes[f[1]] = append(enzymes[f[1]], f[0])
		case line.Number > 1 || strings.Contains(line.Text, ":"):
			return nil, source.Errorf(line.Number, "expected a gene and an EC number such as ec:1.1.1.1, found %.60q", line.Text)
		}
	}
	if lines.Err() == nil && len(enzymes) == 0 {
		return nil, source.Errorf(0, "no gene with an EC number was found")
	}
	return enzymes, lines.Err()
}
