/** The bundler gives a Julia file as its text. */
declare module "*.jl" {
  const text: string;
  export default text;
}
