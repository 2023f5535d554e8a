package catalog

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/internal/sources/taxonomy"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
)

// unidentified is NCBI's taxon for an organism that is not named.
const unidentified = "32644"

// TaxonSources are what may tell a species' taxon. The first source that does is taken.
type TaxonSources struct {
	Label string
	// Taxon is NCBI's number, or "".
	Taxon       string
	Annotations *ontology.Annotations
	// Proteins returns the sequences by their proteins' names, whose headers may have OX=. It may be nil.
	Proteins func() (map[string]sequence.Protein, error)
}

// Constrain applies GO's taxon constraints to an organism, and says what it could not check. If the constraints cannot
// be had, it warns, and the taxon may have every term. So may a made-up species.
func Constrain(ctx context.Context, o *ontology.Ontology, from TaxonSources) (*ontology.Taxon, error) {
	id := cmp.Or(from.Taxon, statedTaxon(from.Annotations))
	if o.Release == synthetic.Release {
		return &ontology.Taxon{ID: id}, nil
	}
	ctx, _ = withStore(ctx)
	rules, err := constraints(ctx)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		tell.Aside(ctx, tell.Severe, "GO's taxon constraints could not be had, so some terms may be impossible in %s (%v)", from.Label, err)
		return &ontology.Taxon{ID: id}, nil
	}
	if id != "" || from.Proteins == nil {
		return applyTo(ctx, rules, o, from.Label, header{id, ""}), nil
	}
	proteins, err := from.Proteins()
	if err != nil {
		return nil, err
	}
	return fromHeaders(ctx, rules, o, from.Label, proteins), nil
}

// statedTaxon is that of the first protein that has one. The readers keep a file to one species.
func statedTaxon(a *ontology.Annotations) string {
	for i := 0; a != nil && i < len(a.Proteins); i++ {
		if taxon := a.Proteins[i].Taxon; taxonNumber.MatchString(taxon) && taxon != unidentified {
			return taxon
		}
	}
	return ""
}

// header is the organism that a FASTA header states.
type header struct{ taxon, latin string }

// fromHeaders gives a file of several organisms an exception for each protein that states one.
func fromHeaders(ctx context.Context, rules *taxonomy.Rules, o *ontology.Ontology, label string, proteins map[string]sequence.Protein) *ontology.Taxon {
	names := map[string][]string{} // by taxon
	latin := map[string]string{}
	for name, p := range proteins {
		taxon, organism := ident.HeaderOrganism(p.Description)
		if taxonNumber.MatchString(taxon) {
			latin[taxon] = max(latin[taxon], organism)
		} else {
			taxon = ""
		}
		names[taxon] = append(names[taxon], name)
	}
	if len(names) == 1 {
		for taxon := range names {
			return applyTo(ctx, rules, o, label, header{taxon, latin[taxon]})
		}
	}
	common := rules.Apply(o, "", "", "")
	if unstated := len(names[""]); unstated > 0 {
		tell.Notice(ctx, "no taxon is stated in %s of %s, so GO's taxon constraints cannot be checked there",
			tell.Counted(unstated, "header"), label)
	}
	common.Exceptions = map[string]*ontology.Taxon{}
	for taxon := range latin {
		own := applyTo(tell.Silent(ctx), rules, o, label, header{taxon, latin[taxon]})
		for _, name := range names[taxon] {
			common.Exceptions[name] = own
		}
	}
	return common
}

func applyTo(ctx context.Context, rules *taxonomy.Rules, o *ontology.Ontology, label string, h header) *ontology.Taxon {
	const consequence = "terms that GO limits to some taxa cannot be checked, and are kept out of a GAF"
	if h.taxon == "" {
		tell.Notice(ctx, "the taxon of %s is unknown, so %s; give it with Files.Taxon", label, consequence)
		return rules.Apply(o, "", "", "")
	}
	for _, number := range []string{h.taxon, taxaOf(h.taxon).inGO} {
		if id := rules.Tree.Current(number); id != "" {
			return rules.Apply(o, h.taxon, rules.Tree[id].Name, id)
		}
	}
	clade, name := nearest(ctx, rules.Tree, h)
	if clade == "" {
		tell.Notice(ctx, "the lineage of taxon %s is unknown, so %s; give a relative's or a clade's number with Files.Taxon", h.taxon, consequence)
	} else {
		tell.Notice(ctx, "of the lineage of taxon %s, only %s is known, so some %s", h.taxon, rules.Tree[clade].Name, consequence)
	}
	return rules.Apply(o, h.taxon, name, clade)
}

// nearest places an organism that GO's lineages lack, by its name and domain in STRING's list or by its header's name.
func nearest(ctx context.Context, tree taxonomy.Tree, h header) (clade, name string) {
	ctx, s := withStore(ctx)
	all, _ := s.taxa(ctx) // without it, only the header can help
	at := slices.IndexFunc(all, func(t Taxon) bool { return t.number() == h.taxon })
	if at < 0 {
		return tree.Nearest(h.latin, ""), h.latin
	}
	domain := strings.Replace(all[at].domain, "Eukaryotes", "Eukaryota", 1)
	return tree.Nearest(all[at].official, domain), all[at].compact
}
