// The build appends a CustomFunctions.associate call for each function to its own file.
import "./decisions";
import "./fits";
import "./inputs";
import "./optimum";
import "./policy";
import "./store";
