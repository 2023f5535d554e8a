package refine

// graft returns host with a well-conserved region placed as the donor has it. Where the
// large complexes land decides most of the score, and annealing cannot move one whole.
func (s *search) graft(host, donor []int32) []int32 {
	child, from := s.problem.newState(host), s.problem.newState(donor)
	if from.conserved == 0 {
		return host
	}
	root := int32(0)
	for end := s.rng.IntN(2 * from.conserved); end >= int(from.kept[root]); root++ {
		end -= int(from.kept[root])
	}
	size := max(4, len(host)/80) << s.rng.IntN(4)
	region, inRegion := []int32{root}, map[int32]bool{root: true}
	for i := 0; i < len(region) && len(region) < size; i++ {
		for _, x := range s.problem.small.Neighbors(int(region[i])) {
			if !inRegion[x] && from.kept[x] > 2 && s.problem.large.HasEdge(int(donor[x]), int(donor[region[i]])) {
				inRegion[x], region = true, append(region, x)
			}
		}
	}
	for _, u := range region {
		if child.image[u] != donor[u] {
			child.move(u, donor[u])
		}
	}
	return child.image
}
