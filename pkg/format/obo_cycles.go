package format

import (
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
)

// linkTerms builds the ontology. Only one that fails is searched for part_of cycles.
func linkTerms(in *input, release string, terms []oboTerm) (*ontology.Ontology, error) {
	build := func() (*ontology.Ontology, int, error) {
		definitions := make([]ontology.Definition, len(terms))
		for i, t := range terms {
			definitions[i] = t.Definition
			definitions[i].Parents = slices.Concat(t.Parents, t.partOf)
			definitions[i].PartOf = slices.DeleteFunc(slices.Clone(t.partOf), func(id string) bool { return slices.Contains(t.Parents, id) })
		}
		return ontology.New(release, definitions)
	}
	if at := slices.IndexFunc(terms, func(t oboTerm) bool { return t.ID == "" }); at >= 0 {
		return nil, in.Errorf(terms[at].Line, "a term has no id")
	}
	o, dangling, err := build()
	if err != nil {
		dropped := breakCycles(terms)
		if o, dangling, err = build(); err != nil {
			return nil, in.Wrap(0, err)
		}
		in.Note("dropped %s that would close a cycle, such as %s", tell.Counted(len(dropped), "part_of link"), row{fields: dropped}.at(0))
	}
	if dangling > 0 {
		in.Note("dropped %s to terms that are not in the file", tell.Counted(dangling, "link"))
	}
	return o, nil
}

// breakCycles adds the part_of links to the is_a links one by one, and drops each whose
// term can already be reached from its target.
func breakCycles(terms []oboTerm) (dropped []string) {
	place, parents := map[string]int{}, make([][]int, len(terms))
	for i, t := range terms {
		for _, id := range append([]string{t.ID}, t.AltIDs...) {
			place[id] = i
		}
	}
	target := func(from int, id string) (int, bool) {
		to, ok := place[id]
		return to, ok && terms[to].Namespace == terms[from].Namespace
	}
	for i, t := range terms {
		for _, id := range t.Parents {
			if to, ok := target(i, id); ok {
				parents[i] = append(parents[i], to)
			}
		}
	}
	for i := range terms {
		terms[i].partOf = slices.DeleteFunc(terms[i].partOf, func(id string) bool {
			to, ok := target(i, id)
			if ok && reaches(parents, to, i) {
				dropped = append(dropped, terms[i].ID+" to "+id)
				return true
			} else if ok {
				parents[i] = append(parents[i], to)
			}
			return false
		})
	}
	return dropped
}

func reaches(parents [][]int, from, to int) bool {
	seen := map[int]bool{from: true}
	for queue := []int{from}; len(queue) > 0 && !seen[to]; queue = queue[1:] {
		for _, p := range parents[queue[0]] {
			if !seen[p] {
				seen[p], queue = true, append(queue, p)
			}
		}
	}
	return seen[to]
}
