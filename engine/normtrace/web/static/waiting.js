// The page that stands in for the book while it is written.

import { Task } from "./task.js";

if (await new Task("book").run((job) => job("book", {}))) location.reload();
