package Ada.Numerics is
   Pi : constant := 3.141592653589793;
   e : constant := 2.718281828459045;
   Argument_Error : exception;
end Ada.Numerics;
