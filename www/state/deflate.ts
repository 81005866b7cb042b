// Fetched only by browsers that cannot deflate by themselves.

export { deflateSync, Inflate } from "fflate";
