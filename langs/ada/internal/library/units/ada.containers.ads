package Ada.Containers is
   type Count_Type is range 0 .. 2**31-1;
   type Hash_Type is mod 2**32;
   Capacity_Error : exception;
end Ada.Containers;
