package opc

import (
	"path"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
)

const contentTypesName = "[Content_Types].xml"

// ContentType is the media type that the package states for a part.
func (p *Package) ContentType(name string) string {
	if override := p.override(name); override != nil {
		return Attribute(override, "ContentType")
	}
	fallback := lists.Find(p.XML(contentTypesName).SelectElements("Default"), func(fallback *etree.Element) bool {
		return strings.EqualFold("."+Attribute(fallback, "Extension"), path.Ext(name))
	})
	return Attribute(fallback, "ContentType")
}

// SetContentType states a part's media type.
func (p *Package) SetContentType(name, contentType string) {
	if override := p.override(name); override != nil {
		override.CreateAttr("ContentType", contentType)
	} else if p.ContentType(name) != contentType {
		Append(p.XML(contentTypesName), "Override", "PartName", "/"+name, "ContentType", contentType)
	}
}

func (p *Package) override(name string) *etree.Element {
	return lists.Find(p.XML(contentTypesName).SelectElements("Override"), func(override *etree.Element) bool {
		return key(Attribute(override, "PartName")) == key(name)
	})
}

func (p *Package) pruneContentTypes(used map[string]bool) {
	root := p.XML(contentTypesName)
	for _, override := range root.SelectElements("Override") {
		if name := Attribute(override, "PartName"); !used[key(name)] || !p.Has(name) {
			root.RemoveChild(override)
		}
	}
}
