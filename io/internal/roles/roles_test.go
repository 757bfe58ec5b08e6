package roles

import (
	"strings"
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
)

func TestComplete(t *testing.T) {
	for want, rows := range map[string]string{
		"part,machine,step,plan,demand":        "Part,Machine,Op,Alt,Qty A,Saw,10,1,5 A,Mill,20,1,5",
		"part,machine,time,unit,base-quantity": "Part,Machine,Time,UoM,BaseQty A,Saw,10,s,100 A,Mill,2,min,100",
		"part,machine,order,,":                 "Part,Machine,Job,Qty,Time A,Saw,J1,5,3 A,Mill,J1,5,4",
		"part,machine,,step":                   "Part,Machine,x1,x2 A,Saw,7,20 A,Mill,3,10 B,Saw,4,10 B,Jet,9,20",
		"part,machine,step,plan":               "Part,Machine,x1,x2 A,Saw,1,a A,Mill,2,a A,Jet,1,b A,Mill,2,b",
		"part,machine,plan,step":               "Part,Machine,x1,x2 A,Saw,1,1 A,Mill,1,2 A,Oven,1,3 A,Jet,2,1 A,Mill,2,2 A,Oven,2,3",
		"part,machine,step":                    "Part,Machine,RouteNo A,Saw,1 A,Mill,2 A,Saw,3",
		"part,machine,process":                 "Part,Machine,Process A,Saw,Cut A,Lathe1,Turn A,Lathe2,Turn",
		"part,machine,width,depth":             "Part,Machine,Width,Depth A,Saw,1,2 A,Mill,2,2 B,Saw,1,2 B,Jet,3,2",
	} {
		given := "part,machine"
		if strings.Contains(want, "order") {
			given += ",order"
		}
		m := mappingtest.New(mapping.AnyForm, given, rows)
		Complete(m)
		Refine(m)
		if got := mappingtest.Roles(m); got != want || m.Form != mapping.Operations {
			t.Errorf("%s in the form %v, want %s", got, m.Form, want)
		}
	}
}
