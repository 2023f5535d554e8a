package format

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/sequence"
)

const maxProteins = 5_000_000

// ReadProteome reads protein sequences in FASTA. A protein's name is its header's first word. Of a
// gene's isoforms it keeps the longest, where the headers, the ids or the table, which may be nil, tell the gene.
func ReadProteome(ctx context.Context, r io.Reader, name string, table *names.Table, o Options) (*sequence.Proteome, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	noteUnused(source, o, idsOption, "FASTA sequences")
	f := &fasta{Lines: source.Lines(), head: source.Head(), place: map[string]int{}}
	if err := f.read(); err != nil {
		return nil, err
	}
	if err := f.refuseNucleotides(); err != nil {
		return nil, err
	}
	f.noteCount("dropped %s without residues, such as %s", f.empty)
	f.noteCount("dropped %s given twice, such as %s", f.repeated)
	f.noteCount("found an internal stop codon in %s, such as %s; it counts as X", f.stopped)
	proteins := longestIsoforms(f.records, table)
	if aside := len(f.records) - len(proteins); aside > 0 {
		f.Note("kept each gene's longest isoform, and set %d aside", aside)
	}
	proteome, err := sequence.NewProteome(name, proteins)
	if err != nil || table == nil || len(proteins) == len(f.records) {
		return proteome, err
	}
	return proteome.WithSetAside(setAsideByTable(f.records, proteome)), nil
}

type fastaRecord struct {
	sequence.Protein
	line    int
	hasStop bool
}

// fasta is a file being read. text is the last record's letters, stops and gaps.
type fasta struct {
	*textio.Lines
	head                     string
	records                  []fastaRecord
	place                    map[string]int
	current                  *fastaRecord
	text                     []byte
	letters, total           int
	empty, repeated, stopped []string
}

func (f *fasta) noteCount(format string, names []string) {
	if names != nil {
		f.Note(format, tell.Counted(len(names), "sequence"), names[0])
	}
}

func (f *fasta) read() error {
	for line, ok := f.Next(); ok; line, ok = f.Next() {
		var err error
		switch text := strings.TrimSpace(line.Text); {
		case text == "" || text[0] == ';' || text[0] == '#' || text == "//":
		case text[0] == '>':
			if err := f.finish(); err != nil {
				return err
			}
			err = f.begin(line.Number, text[1:])
		case f.current == nil:
			err = f.notFASTA(text)
		case strings.EqualFold(text, "Sequence unavailable"): // BioMart's empty record
		default:
			err = f.add(text)
		}
		if err != nil {
			return f.Wrap(line.Number, err)
		}
	}
	if f.Err() != nil {
		return f.Err()
	}
	return f.finish()
}

func (f *fasta) notFASTA(text string) error {
	if other := markedFormat(f.head, 0, Options{}); other != nil {
		return fmt.Errorf("this is %s, and is not read as protein sequences in FASTA", other.about)
	}
	return fmt.Errorf("expected a FASTA header, which starts with >, found %.40q", text)
}

func (f *fasta) begin(line int, header string) error {
	words := strings.FieldsFunc(header, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	switch {
	case len(words) == 0:
		return fmt.Errorf("the header has no name")
	case len(f.records)+len(f.empty)+len(f.repeated) == maxProteins:
		return fmt.Errorf("past the limit of %d records", maxProteins)
	}
	protein := sequence.Protein{Name: strings.Clone(words[0]), Description: strings.Clone(strings.Join(words[1:], " "))}
	f.current, f.text, f.letters = &fastaRecord{Protein: protein, line: line}, f.text[:0], 0
	return nil
}

// positions matches the numbers beside the lines of a sequence that was copied from a flat file.
var positions = regexp.MustCompile(`^\d+\s|\s\d+$`)

func (f *fasta) add(text string) error {
	if text[0] <= '9' || text[len(text)-1] <= '9' {
		text = positions.ReplaceAllString(text, "")
	}
	for _, r := range text {
		switch {
		case 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z':
			f.text, f.letters = append(f.text, byte(r)&^' '), f.letters+1
		case r == '?':
			f.text, f.letters = append(f.text, 'X'), f.letters+1
		case r == '*' || r == '.' || r == '-':
			f.text = append(f.text, byte(r))
		case r == '>':
			return fmt.Errorf("a header starts in the middle of the line, as when files without a last line break are joined")
		case r != '~' && !unicode.IsSpace(r):
			return fmt.Errorf("%q in the sequence of %.80s is no residue", r, f.current.Name)
		}
	}
	if f.letters > sequence.MaxLength || len(f.text) > textio.MaxLine {
		if isNucleotides(string(f.text)) {
			return nucleotidesError(f.current.Name)
		}
		return fmt.Errorf("%.80s is longer than the limit of %d residues", f.current.Name, sequence.MaxLength)
	}
	return nil
}

// residues drops the gaps and the stops at the ends. A dot is a stop, unless other gaps show it to be one too.
func residues(text string) (letters string, hasStop bool) {
	text = strings.Trim(text, "*.-")
	if !strings.ContainsAny(text, "*.-") {
		return text, false
	}
	dot := "*"
	if strings.Contains(text, "-") || strings.Contains(text, "..") {
		dot = ""
	}
	text = strings.NewReplacer("-", "", ".", dot).Replace(text)
	return strings.ReplaceAll(text, "*", "X"), strings.Contains(text, "*")
}

func (f *fasta) finish() error {
	r := f.current
	if r == nil {
		return nil
	}
	r.Residues, r.hasStop = residues(string(f.text))
	switch earlier, seen := f.place[r.Name]; {
	case r.Residues == "":
		f.empty = append(f.empty, r.Name)
	case seen && f.records[earlier].Residues == r.Residues:
		f.repeated = append(f.repeated, r.Name)
		// Whichever comes first, the same description stays.
		f.records[earlier].Description = max(f.records[earlier].Description, r.Description)
	case seen:
		return f.Errorf(r.line, "%.80s has another sequence on line %d; a name is the header's first word, and must be unique", r.Name, f.records[earlier].line)
	default:
		if f.total += len(r.Residues); f.total > sequence.MaxResidues {
			return f.Errorf(r.line, "past the limit of %d residues in all", sequence.MaxResidues)
		}
		if f.place[r.Name], f.records = len(f.records), append(f.records, *r); r.hasStop {
			f.stopped = append(f.stopped, r.Name)
		}
	}
	return nil
}

func nucleotidesError(name string) error {
	return fmt.Errorf("%.80s is DNA or RNA; give protein sequences, such as a genome's .faa or .pep file", name)
}

// isNucleotides wants all four bases, since a protein can be nothing but glycine and alanine. N and X show
// nothing, since they fill the gaps of either.
func isNucleotides(text string) bool {
	const fewestBases = 30
	var counts [256]int
	for i := range len(text) {
		counts[text[i]]++
	}
	a, c, g, t := counts['A'], counts['C'], counts['G'], counts['T']+counts['U']
	bases := a + c + g + t
	letters := len(text) - counts['-'] - counts['.'] - counts['N'] - counts['X']
	return bases >= fewestBases && 10*bases >= 9*letters && 25*min(a, c, g, t) > bases
}

// refuseNucleotides judges long records alone, and short ones only if the file has nothing else.
func (f *fasta) refuseNucleotides() error {
	const longEnough = 60
	var short strings.Builder
	for _, r := range f.records {
		if len(r.Residues) >= longEnough && isNucleotides(r.Residues) {
			return f.Wrap(r.line, nucleotidesError(r.Name))
		} else if len(r.Residues) < longEnough {
			short.WriteString(r.Residues)
		}
	}
	if short.Len() == f.total && f.total >= 2*longEnough && isNucleotides(short.String()) {
		return f.Wrap(f.records[0].line, nucleotidesError(f.records[0].Name))
	}
	return nil
}
