"""Reading and writing files: text as people save it, pictures, and atomic writes."""
