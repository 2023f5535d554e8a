package probable

// neighbourMatching sums over the ways of matching the neighbours of u, its rows, to those of v, its columns. A way
// has the product of its entries' weights, and may leave any row or column out. The exact sum is a permanent, so
// this passes messages between rows and columns instead, which is exact unless the entries form a cycle.
//
// It keeps the results for one v after the other, until it is reset.
type neighbourMatching struct {
	free      []float64 // for each row, the probability that it is left out
	vacancies []vacancy // for each column

	entries []entry   // column by column
	demand  []float64 // for each row, 1 plus the columns' claims on it
	columns []vacancy // the part of vacancies that is being solved
}

type entry struct {
	row, column   int32
	weight, claim float64
}

// vacancy is the probability that a column is left out. Without it, the two neighbours of a node on a path
// could both follow the same edge of h.
type vacancy struct {
	chance float32
	// user is the row that most likely takes the column, and withoutUser is the chance if that row were gone.
	user        int32
	withoutUser float32
}

func (v vacancy) without(row int32) float32 {
	if row == v.user {
		return v.withoutUser
	}
	return v.chance
}

func (m *neighbourMatching) clearPlaces() { m.free, m.vacancies = m.free[:0], m.vacancies[:0] }

// begin returns where this matching's results will start in free and in vacancies.
func (m *neighbourMatching) begin(rows, columns int) (firstRow, firstColumn int) {
	firstRow, firstColumn = len(m.free), len(m.vacancies)
	for range rows {
		m.free = append(m.free, 1)
	}
	for range columns {
		m.vacancies = append(m.vacancies, vacancy{chance: 1, user: none})
	}
	m.entries, m.demand, m.columns = m.entries[:0], m.free[firstRow:], m.vacancies[firstColumn:]
	return firstRow, firstColumn
}

// add takes the entries of one column after those of the other.
func (m *neighbourMatching) add(row, column int32, weight float64) {
	m.entries = append(m.entries, entry{row: row, column: column, weight: weight})
}

// solve returns the logarithm of the sum.
func (m *neighbourMatching) solve() float64 {
	// In the first pass each column sees what the earlier ones have left, so their totals multiply to the sum.
	sum := m.pass()
	m.pass()
	for row, demand := range m.demand {
		m.demand[row] = 1 / demand // the same memory is the result, free
	}
	return sum.log()
}

func (m *neighbourMatching) pass() product {
	sum := newProduct()
	for rest := m.entries; len(rest) > 0; {
		total, largest, user := 1.0, 0.0, int32(none)
		n := 0
		for ; n < len(rest) && rest[n].column == rest[0].column; n++ {
			e := &rest[n]
			m.demand[e.row] = max(1, m.demand[e.row]-e.claim)
			e.claim = e.weight / m.demand[e.row] // for now, what the row offers the column
			total += e.claim
			if e.claim > largest {
				largest, user = e.claim, e.row
			}
		}
		for i := range rest[:n] {
			e := &rest[i]
			e.claim = e.weight / max(1, total-e.claim)
			m.demand[e.row] += e.claim
		}
		m.columns[rest[0].column] = vacancy{float32(1 / total), user, float32(1 / max(1, total-largest))}
		sum.multiply(total)
		rest = rest[n:]
	}
	return sum
}
