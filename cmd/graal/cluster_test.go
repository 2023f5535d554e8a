package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestATreeFromParts(t *testing.T) {
	sandbox(t, map[string]string{"list": "# four\r\nsynth-a2\r\n\r\nsynth-b1\r\nmy net.el\r\n", "my net.el": "a b\nb c\n", "twice": "a\nb\na\n", "parts": "3\n1\n"})
	const networks = " synth-a1 --from list --runs 2 --seed 3 "
	for part := 1; part <= 3; part++ {
		output(t, fmt.Sprintf("distances%s--part %d/3 --out %[2]d --no-cache", networks, part))
	}
	for _, algorithm := range []string{"--algorithm upgma", "--algorithm nj"} {
		Equal(t, algorithm, output(t, "tree --distances 2 --from parts --matrix merged "+algorithm), output(t, "tree"+networks+"--matrix whole "+algorithm))
	}
	Equal(t, "matrix", Must(os.ReadFile("merged")), Must(os.ReadFile("whole")))
	Contains(t, string(Must(os.ReadFile("merged"))), "    4\nmy_net     0.00000000 ")
	for line, want := range map[string]string{
		"tree --distances 1 3": "2/3", "tree --distances 1 2 3 2": "2 repeats", "tree --distances 1 2 3 list": "list: line 1", "tree --distances 1 4": "4",
		"tree --from twice": "twice: line 3", "distances synth-a1 synth-a2 --out absent/1": "no directory",
	} {
		_, notes := call(t, 1, line)
		Contains(t, notes, want)
	}
	for _, line := range []string{"distances" + networks, "distances a b --out x --part 0/2", "distances a b --out x --part 3/2", "distances a b --out x --part 1", "distances a --out x", "tree --distances", "tree --distances 1 2 3 --seed 2"} {
		call(t, 2, line)
	}
}

func TestGroupsFromPairs(t *testing.T) {
	stored := string(Must(os.ReadFile("testdata/v1/g+h.pair")))
	sandbox(t, map[string]string{"all": "ca\nab\nbc\n", "few": "ab\nca\n", "again": "ab\nbc\nca\ncopy\n", "g.el": "a b\n", "h.el": "m n\n", "stored": stored, "old": "stored"})
	const three = "groups synth-a1 synth-a2 synth-b1 "
	for file, both := range map[string]string{"ab": "synth-a1 synth-a2", "bc": "synth-a2 synth-b1", "ca": "synth-b1 synth-a1", "copy": "synth-a2 synth-a1"} {
		Equal(t, "output", output(t, "groups "+both+" --save-pair "+file), "")
	}
	Equal(t, "groups", output(t, three+"--pairs all --no-cache"), output(t, three))
	Contains(t, output(t, "groups g.el h.el --pairs old --list groups"), "\ta / m\n", "\tb / n\n")
	refused := func(line string, want ...string) {
		_, notes := call(t, 1, line)
		Contains(t, notes, want...)
	}
	refused(three+"--pairs few", "lack 1 pair of species", "synth-a2", "synth-b1")
	refused(three+"--pairs again", "copy repeats")
	refused("groups synth-a1 synth-a2 --pairs all", "ca is of synth-b1")
	output(t, "groups synth-a1 synth-a2 --fast --save-pair ab")
	refused(three+"--pairs all", "ab does not belong with ca", "settings")
	output(t, "groups synth-a1 synth-a2 --sequences synth-a3, --save-pair ab")
	refused(three+"--pairs all", "ab does not belong with ca", "sequences of synth-a1")
	Check(t, os.WriteFile("g.el", []byte("a b\nb c\n"), 0o600))
	refused("groups g.el h.el --pairs old", "stored was made from another network")
	Check(t, os.WriteFile("stored", []byte(strings.Replace(stored, `"m"`, `"n"`, 1)), 0o600))
	refused("groups g.el h.el --pairs old", "stored is cut short or damaged")
	call(t, 2, three+"--save-pair x")
}
