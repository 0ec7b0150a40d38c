export * from "../../findings/phrases";
