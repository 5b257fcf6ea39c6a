/** The build puts in the text of a page that is imported `with { type: "text" }`. */
declare module "*.md" {
  const text: string;
  export default text;
}
