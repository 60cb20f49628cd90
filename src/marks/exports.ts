// What the root entry exports from this folder.

export {};
