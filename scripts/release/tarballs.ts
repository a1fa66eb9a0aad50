// Usage: npm run tarballs
import { packAll, TARBALLS } from "./pack.js";

packAll(TARBALLS);
