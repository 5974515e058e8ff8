// The baseline: one rename, written the way jscodeshift's own examples are.
module.exports = ({ source }, { jscodeshift: j }) =>
  j(source)
    .find(j.MemberExpression, { property: { name: "annotations" } })
    .forEach(({ node }) => (node.property.name = "annotate"))
    .toSource()
