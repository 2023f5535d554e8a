package relay

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	removeLine = regexp.MustCompile(`(?m)^%(?:rm|remove) (.*)`)
	// GoNB keeps each variable named _ under a key of chance.
	blankKey = regexp.MustCompile(`_~\d+`)
)

// forgetFailedVariables removes a var line that has failed, which GoNB would run again before every cell.
// If the line is an earlier cell's, c is not to blame and gets another try.
func (r *relay) forgetFailedVariables(c *cell) (isRetried bool) {
	if !r.startedUp || !r.program.hasFailedInVariables(c) {
		return false
	}
	all := declarationsIn(r.program.source())
	own := variablesOf(c.request.content().Code)
	line := r.program.failedLine(c)
	var failed []*declaration
	for _, d := range all {
		isTraced := d.firstLine <= line && line <= d.lastLine
		isSuspect := line == 0 && overlap(d.names, own)
		if d.isVariable && (isTraced || isSuspect) {
			failed = append(failed, d)
		}
	}
	if failed == nil {
		return false
	}
	names := namesOf(failed)
	users := namesOf(dependents(all, failed))
	r.forget(slices.Concat(names, users))

	if overlap(names, own) || overlap(names, c.forgotten) {
		c.reason += "\nThis comes from a var line. " + forgottenText(names, users) + " Correct the line and run its cell again."
		return false
	}
	r.warn(c, "An earlier cell's var line fails. "+forgottenText(names, users)+"\n"+c.reason)
	c.forgotten = append(c.forgotten, names...)
	r.waiting = slices.Insert(r.waiting, 0, c.again())
	return true
}

func forgottenText(names, users []string) string {
	text := "So that other cells can run, the kernel has forgotten " + strings.Join(names, ", ")
	if users != nil {
		text += ", and what depends on that: " + strings.ReplaceAll(strings.Join(users, ", "), "~", ".")
	}
	return text + "."
}

func (r *relay) forget(names []string) {
	// %rm takes an import before a variable of the same name, so such a name is removed twice and imported again.
	shared, imports := r.importsNamed(names)
	remove := func(keys []string) {
		r.chores = append(r.chores, newChore("%rm "+strings.Join(keys, " ")+"\n"+imports, nil))
	}
	keys := slices.Concat(shared, names)
	if !slices.Contains(names, "_") {
		remove(keys)
		return
	}
	r.chores = append(r.chores, newChore("%ls", func(listing *cell) {
		remove(append(keys, blankKey.FindAllString(listing.displayed, -1)...))
	}))
}

// setImportsAside makes a cell's "%rm data" remove the user's own data, and not the start-up's import of that name.
func (r *relay) setImportsAside(c *cell) {
	if shared, _ := r.importsNamed(removedBy(c)); shared != nil {
		r.chores = append(r.chores, newChore("%rm "+strings.Join(shared, " "), nil))
	}
}

func (r *relay) restoreImports(c *cell) {
	if shared, imports := r.importsNamed(removedBy(c)); shared != nil {
		r.chores = append(r.chores, newChore(imports, nil))
	}
}

func removedBy(c *cell) (names []string) {
	for _, line := range removeLine.FindAllStringSubmatch(c.request.content().Code, -1) {
		names = append(names, strings.Fields(line[1])...)
	}
	return names
}

// importsNamed returns the names under which the start-up imports a package, and the code that imports those.
func (r *relay) importsNamed(names []string) (shared []string, code string) {
	for _, name := range names {
		pattern := fmt.Sprintf(`(?m)^\t(%[1]s ".*"|"(.*/)?%[1]s")$`, regexp.QuoteMeta(name))
		if line := regexp.MustCompile(pattern).FindString(r.startUp); line != "" {
			shared = append(shared, name)
			code += "import " + strings.TrimSpace(line) + "\n"
		}
	}
	return shared, code
}
