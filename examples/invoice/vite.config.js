import bcl from "bcl-js/vite";

export default { plugins: [bcl()] };
