package format

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

var (
	complexID = regexp.MustCompile(`^CPX-\d+$`)
	// participant is an id without its number of copies, isoform or chain.
	participant = regexp.MustCompile(`^([A-Za-z][\w:.-]*?)(?:-PRO_\d+)?(?:\(\d+\))?$`)
	isoformMark = regexp.MustCompile(`-\d+$`)
	notAProtein = regexp.MustCompile(`^(?:CHEBI:|URS[0-9A-F]{10}|EBI-)`)
)

// complexColumns are the places in a Complex Portal table. Older ones lack the expanded list.
type complexColumns struct{ id, name, taxon, members, expanded int }

func readComplexHeader(in *input) (c complexColumns, err error) {
	line, ok := in.Next()
	for ok && isBlank(line.Text) {
		line, ok = in.Next()
	}
	for _, in.delimiter = range []byte{'\t', ',', ';'} {
		in.header, _ = textio.Split(nil, strings.TrimPrefix(line.Text, "#"), in.delimiter)
		c = complexColumns{
			in.column("complexac"), in.column("recommendedname"), in.column("taxonomyidentifier"),
			in.column("identifiersandstoichiometryofmoleculesincomplex"), in.column("expandedparticipantlist"),
		}
		if min(c.id, c.name, c.members) >= 0 {
			return c, nil
		}
	}
	if in.Err() != nil {
		return c, in.Err()
	}
	return c, in.Errorf(line.Number, "expected the header of a Complex Portal table, with its accessions, names and molecules, found %.60q", line.Text)
}

// participants lists a cell's proteins and inner complexes. All of a set of alternatives count.
func participants(cell string) (ids []string, err error) {
	for item := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune("|,[] ", r) }) {
		switch found := participant.FindStringSubmatch(item); {
		case item == "-" || item[0] == '(' || notAProtein.MatchString(item):
		case found == nil:
			return nil, fmt.Errorf("expected members such as P32797(1)|P38960(0), found %.40q", item)
		case complexID.MatchString(found[1]):
			ids = append(ids, found[1])
		default:
			ids = append(ids, isoformMark.ReplaceAllString(found[1], ""))
		}
	}
	return ids, nil
}

// Complex is a row of Complex Portal's table. It converts to a module.Complex.
type Complex struct {
	ID, Name string
	Taxon    string
	Members  []string
}

// ReadComplexPortal reads a table from Complex Portal. The members are UniProt's accessions, with inner complexes
// expanded, and without small molecules and RNAs.
func ReadComplexPortal(ctx context.Context, r io.Reader, name string, o Options) (all []Complex, err error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	noteUnused(source, o, 0, "a table of complexes")
	in := &input{Lines: source.Lines(), layout: new(layout)}
	columns, err := readComplexHeader(in)
	if err != nil {
		return nil, err
	}
	listed := map[string][]string{}
	err = in.each(func(r row) (err error) {
		id := r.at(columns.id)
		if id == "" || r.at(columns.members) == "" {
			return fmt.Errorf("expected a complex's accession, and its members in column %d, found %.60q", columns.members+1, r.text)
		} else if _, seen := listed[id]; seen {
			return fmt.Errorf("%s is listed twice", id)
		}
		all = append(all, Complex{ID: id, Name: r.at(columns.name), Taxon: r.at(columns.taxon)})
		listed[id], err = participants(r.at(columns.members) + "|" + r.at(columns.expanded))
		return err
	})
	if err != nil {
		return nil, err
	} else if all == nil {
		return nil, in.Errorf(0, "the table has a header but no complexes")
	}
	for i := range all {
		if all[i].Members = proteinsOf(all[i].ID, listed); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return all, nil
}

func proteinsOf(id string, listed map[string][]string) (proteins []string) {
	seen := map[string]bool{id: true}
	for queue := []string{id}; len(queue) > 0; queue = queue[1:] {
		for _, member := range listed[queue[0]] {
			if !seen[member] && complexID.MatchString(member) {
				queue = append(queue, member)
			} else if !seen[member] {
				proteins = append(proteins, member)
			}
			seen[member] = true
		}
	}
	slices.Sort(proteins)
	return proteins
}
