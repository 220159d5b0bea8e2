package fieldsens

import "slices"

// A ShortlistID indexes [Program.Shortlists].
type ShortlistID int32

// NoShortlist is that of a call which may reach any function that fits it.
const NoShortlist ShortlistID = 0

// A Shortlist is the functions that can get to a call's pointer by the way that the
// pointer is computed, such as all that are ever stored in the member that it is loaded
// from. It is in order. Unknown code and plug-ins need not be on it.
//
// It does not depend on which objects are mixed up, so it keeps calls apart even where
// the sets are large.
type Shortlist []ObjectID

// Shortlisted reports whether a call's shortlist lets it reach an object.
func (p *Program) Shortlisted(call *Call, id ObjectID) bool {
	if call.Shortlist == NoShortlist || p.Objects[id].Kind != FunctionObject {
		return true
	}
	_, listed := slices.BinarySearch(p.Shortlists[call.Shortlist], id)
	return listed
}
