package main

import (
	"context"
	"os"
	"path/filepath"
	"slices"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// searched are the pairs whose sequences are searched. Each serves both directions.
var searched = [][2]string{{"yeast", "human"}, {"fly", "human"}, {"fly", "yeast"}, {"ecoli", "yeast"}, {"ecoli", "human"}, {"ecoli", "bsub"}}

// study is all the species, with their annotations against one ontology.
type study struct {
	annotations map[string]*ontology.Annotations
	// forFitting are the same without those that may echo the subject.
	forFitting map[string]*ontology.Annotations
	taxa       map[string]*ontology.Taxon
	// These are by subject and donor. hits has each protein's in bits, however many.
	linked map[[2]string][2]*termmodel.Linked
	hits   map[[2]string]map[string]map[string]float64
}

func filesOf(species string) compare.Files {
	if species != "ecoli" && species != "bsub" {
		return compare.Files{Network: "species:" + species, Annotations: species}
	}
	dir := filepath.Join(os.Getenv("GRAAL_DATA"), "benchmarks", "species", species)
	return compare.Files{
		Network:     filepath.Join(dir, "network.tsv.gz"),
		Sequences:   filepath.Join(dir, "proteins.fa.gz"),
		Names:       filepath.Join(dir, "names.tsv.gz"),
		Annotations: filepath.Join(dir, "annotations.gaf.gz"),
	}
}

func loadStudy(ctx context.Context) (*study, error) {
	s := &study{
		annotations: map[string]*ontology.Annotations{},
		forFitting:  map[string]*ontology.Annotations{},
		taxa:        map[string]*ontology.Taxon{},
		linked:      map[[2]string][2]*termmodel.Linked{},
		hits:        map[[2]string]map[string]map[string]float64{},
	}
	species := []string{"yeast", "human", "fly", "ecoli", "bsub"}
	var files []string
	for _, name := range species {
		files = append(files, filesOf(name).Annotations)
	}
	all, err := data.GO(ctx, "go-basic", files)
	if err != nil {
		return nil, err
	}
	for i, name := range species {
		s.annotations[name] = all[i]
		if s.taxa[name], err = data.Constraints(ctx, all[i], ""); err != nil {
			return nil, err
		}
	}
	for _, pair := range searched {
		if err := s.search(ctx, pair); err != nil {
			return nil, err
		}
	}
	for name, a := range s.annotations {
		s.forFitting[name] = withoutHomology(a)
	}
	return s, nil
}

func (s *study) search(ctx context.Context, pair [2]string) error {
	c := compare.FromFiles(filesOf(pair[0]), filesOf(pair[1]))
	found, err := c.Counterparts(ctx)
	if err != nil {
		return err
	}
	networks, err := found.Networks(ctx)
	if err != nil {
		return err
	}
	both, err := termmodel.FromCounterparts(found.Result, networks)
	if err != nil {
		return err
	}
	reversed := [2]string{pair[1], pair[0]}
	s.linked[pair] = both
	s.linked[reversed] = [2]*termmodel.Linked{both[1], both[0]}
	for i, name := range pair {
		s.annotations[name] = s.annotations[name].WithNameTable(networks[i].NameTable())
	}

	hits, err := c.Hits(ctx)
	left, right := proteinsByID(&found.Left), proteinsByID(&found.Right)
	for _, h := range hits {
		if h.EValue <= match.MaxHitEValue {
			s.addHit(pair, left[h.Query], right[h.Target], h.Bits)
			s.addHit(reversed, right[h.Target], left[h.Query], h.Bits)
		}
	}
	return err
}

func proteinsByID(side *match.Side) map[string]string {
	proteins := map[string]string{}
	for _, p := range side.Proteins {
		for _, id := range p.IDs {
			proteins[id] = p.Name
		}
	}
	return proteins
}

func (s *study) addHit(pair [2]string, protein, hit string, bits float64) {
	if s.hits[pair] == nil {
		s.hits[pair] = map[string]map[string]float64{}
	}
	if s.hits[pair][protein] == nil {
		s.hits[pair][protein] = map[string]float64{}
	}
	s.hits[pair][protein][hit] = max(s.hits[pair][protein][hit], bits)
}

// withoutHomology drops the annotations that curators copied from homologs. Some echo the subject's own experiments,
// and a fit that saw them would trust a donor's inferred terms more than a new genome can.
func withoutHomology(a *ontology.Annotations) *ontology.Annotations {
	rest := a.Without(nil)
	isCopied := func(n ontology.Annotation) bool {
		return slices.Contains([]string{"IBA", "ISS", "ISO", "ISA"}, n.Evidence)
	}
	for i, p := range rest.Proteins {
		rest.Proteins[i].Annotations = slices.DeleteFunc(slices.Clone(p.Annotations), isCopied)
	}
	return rest
}

// model is blind: the subject's annotations are only its truth. lent has the donors'.
func (s *study) model(ctx context.Context, t task, lent map[string]*ontology.Annotations, o termmodel.Options) (*termmodel.Model, error) {
	var donors []termmodel.Donor
	for _, donor := range t.donors {
		donors = append(donors, termmodel.Donor{Species: s.linked[[2]string{t.subject, donor}], Annotations: lent[donor]})
	}
	o.Blind, o.Seed, o.Taxon = true, seed, s.taxa[t.subject]
	return termmodel.New(ctx, s.annotations[t.subject], donors, o)
}
