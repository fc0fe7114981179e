<?xml version="1.0"?>
<r total="1241.625"><n>3</n><n>2</n><n>1</n><end/></r>
